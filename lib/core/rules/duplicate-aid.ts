import type { Policy } from "@/lib/core/settings/settings";
import { type Day, monthsLater } from "@/lib/core/values/day";
import { type Client, type Participation, activeIn, compareCaseNumbers } from "./client";
import type { Result } from "./compare-client";
import { type Finding, withCaseThen } from "./findings";
import { PROGRAMS, type Program, isActive } from "./programs";
import { spellsOf } from "./spells";

type Place = Participation & { client: Client };

/** When the present spell of a program began. */
function startIn(place: Place, program: Program): Day | null {
  return spellsOf(place).find((spell) => spell.program === program && isActive(spell))!.start;
}

/** The cases that have run side by side for long enough. A blank start is open, so it is old. */
function longOverlapping(
  places: readonly Place[],
  program: Program,
  today: Day,
  policy: Policy,
): Place[] {
  const old = activeIn(places, program).filter((place) => {
    const start = startIn(place, program);
    return start === null || monthsLater(start, policy.duplicateAidMonths) <= today;
  });
  return new Set(old.map((place) => place.caseId)).size > 1 ? old : [];
}

/** `clients` are one human being: often one person id, on several cases. */
export function compareDuplicateAid(
  clients: readonly Client[],
  today: Day,
  policy: Policy,
): Result | null {
  const places = clients
    .flatMap((client) => client.cases.map((each) => ({ ...each, client })))
    .sort((a, b) => compareCaseNumbers(a.caseNumber, b.caseNumber));
  const byProgram = PROGRAMS.flatMap((program) => {
    const doubled = longOverlapping(places, program, today, policy);
    return doubled.length > 0 ? { program, doubled } : [];
  });
  const cases = places.filter((place) => byProgram.some(({ doubled }) => doubled.includes(place)));
  const person = cases[0]?.client;
  if (!person) return null;

  const overlaps = byProgram.map(({ program, doubled }) => ({
    program,
    caseNumbers: doubled.map((place) => place.caseNumber),
    since: doubled.map((place) => startIn(place, program) ?? "").sort()[1] || null,
  }));
  const finding: Finding = { type: "duplicate-aid", ssi: null, overlaps };
  const shownOn = person.protected ? cases.filter(({ client }) => client === person) : cases;
  return {
    personId: person.id,
    cases: shownOn,
    finding: withCaseThen(finding, person),
    records: [],
    clearedBy: null,
  };
}
