// How the rows of a caseload file change the spells that are stored for one person on one case.
import { type Day, type Period, addDays, overlaps } from "@/lib/core/values/day";
import { type MemberStatus, PROGRAMS, type Program, isActive, leadingStatus } from "./programs";
import { type Spell, earliestFirst, endOf, isIneligible, startOf } from "./spells";

export interface SpellRow extends Period {
  programs: Program[];
  status: MemberStatus | null;
}

export interface RowsMeaning {
  receivedOn: Day;
  /** The programs that the file speaks for. */
  programs: readonly Program[];
  /** The file lists every spell that is going on. */
  full: boolean;
  /** False when a row that may be this person's was set aside, so that silence proves nothing. */
  complete: boolean;
  /** Whether the file has these columns. One that it lacks leaves what is stored. */
  hasStatus: boolean;
  hasEnd: boolean;
}

function closed(spell: Spell): Spell {
  return { ...spell, status: "closed", ...(isIneligible(spell) && { wasIneligible: true }) };
}

/** Closes a spell that is known to be over on `day`. An earlier end that was given stays. */
function endedBy(spell: Spell, day: Day): Spell {
  if (endOf(spell) <= day) return closed(spell);
  return { ...closed(spell), end: startOf(spell) > day ? spell.start : day, endAssumed: true };
}

function endIfActive(spell: Spell, day: Day): Spell {
  return isActive(spell) ? endedBy(spell, day) : spell;
}

function statusOf(row: SpellRow, stored: Spell | undefined, meaning: RowsMeaning): MemberStatus {
  if (row.status) return row.status;
  if (meaning.hasStatus || !stored) return "active";
  if (isActive(stored)) return stored.status;
  // Being listed again is all that a file without statuses can say of someone who is back.
  const isBack = (meaning.full || stored.endAssumed) && endOf(row) >= meaning.receivedOn;
  if (!isBack) return "closed";
  return stored.wasIneligible ? "ineligible" : "active";
}

/** A row as a spell, with what it leaves blank taken from the stored spell that it is about. */
function toSpell(
  program: Program,
  row: SpellRow,
  stored: Spell | undefined,
  meaning: RowsMeaning,
): Spell {
  const status = statusOf(row, stored, meaning);
  const start = row.start ?? stored?.start ?? null;
  if (status !== "closed") {
    const keptEnd = !meaning.hasEnd && stored && isActive(stored) ? stored.end : null;
    return { program, status, start, end: row.end ?? keptEnd };
  }
  const spell: Spell = { program, status, start, end: row.end };
  if (stored && isIneligible(stored)) spell.wasIneligible = true;
  if (row.end) return spell;
  if (stored?.endAssumed) return { ...spell, end: stored.end, endAssumed: true };
  return endedBy({ ...spell, end: stored?.end ?? null }, meaning.receivedOn);
}

function spellsGiven(
  program: Program,
  rows: readonly SpellRow[],
  stored: readonly Spell[],
  meaning: RowsMeaning,
): Spell[] {
  return rows.map((row) => {
    const nextStart = rows
      .map(startOf)
      .filter((start) => start > startOf(row))
      .sort()[0];
    const reach = { start: row.start, end: row.end ?? (nextStart ? addDays(nextStart, -1) : null) };
    return toSpell(
      program,
      row,
      stored.findLast((spell) => overlaps(spell, reach)),
      meaning,
    );
  });
}

/**
 * Makes one program's spells follow each other without overlapping. A spell that lies within
 * another adds nothing to it; otherwise the earlier one stops when the later one starts.
 */
export function withoutOverlaps(spells: readonly Spell[]): Spell[] {
  const result: Spell[] = [];
  for (const next of spells.toSorted(earliestFirst)) {
    const last = result.at(-1);
    if (!last || !overlaps(last, next)) {
      result.push(next);
    } else if (startOf(last) === startOf(next)) {
      const status = leadingStatus([last, next]);
      result[result.length - 1] = {
        ...(last.status === status && next.status !== status ? last : next),
        end: endOf(next) > endOf(last) ? next.end : last.end,
      };
    } else if (
      endOf(next) > endOf(last) ||
      (endOf(next) === endOf(last) && isActive(next)) ||
      (isActive(next) && !isActive(last))
    ) {
      result[result.length - 1] = { ...last, end: addDays(next.start!, -1) };
      result.push(endOf(next) < endOf(last) ? { ...next, end: last.end } : next);
    }
  }
  return result;
}

/** A spell is over once the next one of its program has begun, whatever its status said. */
function closeSucceeded(spells: readonly Spell[], day: Day): Spell[] {
  return spells.toSorted(earliestFirst).map((spell, at, all) => {
    const next = all[at + 1];
    return next && startOf(next) <= day && isActive(spell) ? closed(spell) : spell;
  });
}

function applyToProgram(given: Spell[], stored: readonly Spell[], meaning: RowsMeaning): Spell[] {
  const { receivedOn, full, complete } = meaning;
  const kept: Spell[] = [];
  for (const spell of stored) {
    const at = given.findIndex((each) => overlaps(each, spell));
    const correction = given[at];
    if (!correction) {
      const hasDroppedOut = complete && (full || given.length === 0);
      kept.push(hasDroppedOut ? endIfActive(spell, receivedOn) : spell);
    } else if (startOf(spell) < startOf(correction)) {
      // Some systems reset the start at each recertification, so the earlier months stay.
      if (isIneligible(spell) === isIneligible(correction))
        given[at] = { ...correction, start: spell.start };
      else kept.push({ ...spell, end: addDays(correction.start!, -1) });
    }
  }
  return closeSucceeded([...kept, ...given], receivedOn);
}

/** With no rows, it closes what the file speaks for. Applying the same rows again changes nothing. */
export function applySpellRows(
  stored: readonly Spell[],
  rows: readonly SpellRow[],
  meaning: RowsMeaning,
): Spell[] {
  return PROGRAMS.flatMap((program) => {
    const own = stored.filter((spell) => spell.program === program);
    if (!meaning.programs.includes(program)) return own;
    const ofProgram = rows.filter((row) => row.programs.includes(program));
    return applyToProgram(
      withoutOverlaps(spellsGiven(program, ofProgram, own, meaning)),
      own,
      meaning,
    );
  });
}

/** The spells of two ids that turn out to be one person. */
export function combineSpells(spells: readonly Spell[], today: Day): Spell[] {
  return PROGRAMS.flatMap((program) =>
    closeSucceeded(withoutOverlaps(spells.filter((spell) => spell.program === program)), today),
  );
}
