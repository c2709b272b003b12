import type { Day, Period } from "@/lib/core/values/day";
import { type MemberStatus, PROGRAMS, type Program, isActive, leadingStatus } from "./programs";

/** One stretch of one program on one case. Spells are stored as JSON: only add to this shape. */
export interface Spell extends Period {
  program: Program;
  status: MemberStatus;
  /** Nobody gave the last day. `end` is the day by which the spell was known to be over. */
  endAssumed?: true;
  /** On a closed spell: the person was an ineligible member during it. */
  wasIneligible?: true;
}

/** The spells that are not closed, or else those that ended last, taken together. */
export interface AidSummary {
  programs: Program[];
  status: MemberStatus;
  aid: Period;
}

export interface AidHistory extends AidSummary {
  /** A finding that version 0.1 stored has only the summary. */
  spells?: Spell[];
}

const NO_START = "";
const NO_END = "9999-12-31";

/** For comparing: an open start comes before every day. */
export function startOf({ start }: Pick<Period, "start">): Day {
  return start ?? NO_START;
}

/** For comparing: an open end comes after every day. */
export function endOf({ end }: Pick<Period, "end">): Day {
  return end ?? NO_END;
}

export function earliestFirst(a: Period, b: Period): number {
  return startOf(a).localeCompare(startOf(b)) || endOf(a).localeCompare(endOf(b));
}

/** By program, and each program's in order of time. */
export function inOrder(spells: readonly Spell[]): Spell[] {
  const place = (spell: Spell): number => PROGRAMS.indexOf(spell.program);
  return spells.toSorted((a, b) => place(a) - place(b) || earliestFirst(a, b));
}

export function spellsOf({ spells, programs, status, aid }: AidHistory): Spell[] {
  return spells ?? programs.map((program) => ({ program, status, ...aid }));
}

export function isIneligible({ status, wasIneligible }: Spell): boolean {
  return status === "ineligible" || wasIneligible === true;
}

export function programsIn(spells: readonly Spell[]): Program[] {
  return PROGRAMS.filter((program) => spells.some((spell) => spell.program === program));
}

function lastToEnd(spells: readonly Spell[]): Spell[] {
  const last = spells.map(endOf).sort().at(-1);
  return spells.filter((spell) => endOf(spell) === last);
}

export function summarizeSpells(spells: readonly Spell[]): AidSummary {
  const current = spells.some(isActive) ? spells.filter(isActive) : lastToEnd(spells);
  return {
    programs: programsIn(current),
    status: leadingStatus(current),
    aid: {
      start: current.toSorted(earliestFirst)[0]?.start ?? null,
      end: lastToEnd(current)[0]?.end ?? null,
    },
  };
}
