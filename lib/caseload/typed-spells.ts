// Spells as a worker types them. Unlike a file, a worker's edit can shorten or remove the past.
import type { Row } from "@/lib/core/records/table";
import { PROGRAM_LABELS } from "@/lib/core/rules/programs";
import { type Spell, isIneligible } from "@/lib/core/rules/spells";
import { type Day, overlaps } from "@/lib/core/values/day";
import { refuseFields } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import { participationColumns, participationProblems } from "./caseload-table";
import { type Fields, readFields } from "./read-fields";

/** A closed spell with no last day is taken to be over by today. */
export function spellsTyped(values: Row<typeof participationColumns>, today: Day): Spell[] {
  const { programs, aid_start: start, aid_end: end } = values;
  const status = values.status ?? "active";
  const overBy = start && start > today ? start : today;
  const ending =
    status === "closed" && !end ? ({ end: overBy, endAssumed: true } as const) : { end };
  return programs.map((program) => ({ program, status, start, ...ending }));
}

function readLine(fields: Fields, line: string, today: Day): Spell[] {
  const own = Object.keys(participationColumns).map((key) => [key, fields[`${key}.${line}`]]);
  try {
    const values = readFields(
      participationColumns,
      Object.fromEntries(own),
      today,
      participationProblems,
    );
    return spellsTyped(values, today);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const faults = Object.entries(error.fields).map(([key, message]) => [
      `${key}.${line}`,
      message,
    ]);
    throw refuseFields(Object.fromEntries(faults));
  }
}

/** The form cannot show these two marks, so they stay while the spell's end does. */
function withMarksOf(stored: Spell | undefined, typed: Spell): Spell {
  if (!stored || typed.status !== "closed") return typed;
  return {
    ...typed,
    ...(stored.endAssumed && stored.end === typed.end && { endAssumed: true }),
    ...(isIneligible(stored) && { wasIneligible: true }),
  };
}

/**
 * Reads a form that has a line for each spell, with fields such as `status.0`. The first lines are
 * the stored spells, in order. A line with no program is left out.
 */
export function readSpellLines(fields: Fields, stored: readonly Spell[], today: Day): Spell[] {
  const lines = Object.keys(fields).flatMap((name) => /^programs\.(\d+)$/.exec(name)?.[1] ?? []);
  const spells: Spell[] = [];
  for (const line of lines.filter((each) => fields[`programs.${each}`])) {
    for (const spell of readLine(fields, line, today)) {
      if (spells.some((other) => other.program === spell.program && overlaps(other, spell))) {
        const message = `This overlaps another ${PROGRAM_LABELS[spell.program]} line. End the earlier one first.`;
        throw refuseFields({ [`aid_start.${line}`]: message });
      }
      spells.push(withMarksOf(stored[Number(line)], spell));
    }
  }
  if (spells.length > 0) return spells;
  throw refuseFields({ "programs.0": "Keep at least one program. To end it, choose Closed." });
}
