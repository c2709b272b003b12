import type { Policy } from "@/lib/core/settings/settings";
import { type Day, daysBetween, formatPeriod } from "@/lib/core/values/day";
import { capitalized, countOf } from "@/lib/core/values/words";
import { onAid } from "../client";
import type { ConfinementFact } from "../facts";
import type { FindingType } from "./finding-type";

export interface ConfinementFinding {
  type: "confinement";
  /** Oldest first. Never empty. */
  stays: ConfinementFact[];
  asOf: Day;
}

export function describeStay(stay: ConfinementFact): string {
  return `Confined ${formatPeriod(stay)}${stay.facility ? `, ${stay.facility}` : ""}`;
}

function hasEnded(end: Day | null, day: Day): end is Day {
  return end !== null && end <= day;
}

function daysServed({ start, end }: ConfinementFact, day: Day): number {
  return Math.max(0, daysBetween(start, hasEnded(end, day) ? end : day));
}

export function isShort(stay: ConfinementFact, day: Day, policy: Policy): boolean {
  return daysServed(stay, day) <= policy.confinementDays;
}

function lengthOf(stay: ConfinementFact, day: Day): string {
  return countOf(daysServed(stay, day), "day") + (hasEnded(stay.end, day) ? "" : " so far");
}

export const confinement: FindingType<ConfinementFinding> = {
  kind: () => "incarcerated",
  matter: () => "incarcerated",
  repeats: (later, earlier) =>
    later.stays.every(({ start, end }) =>
      earlier.stays.some((known) => known.start === start && known.end === end),
    ),
  join(current, news) {
    const byStart = new Map([...current.stays, ...news.stays].map((stay) => [stay.start, stay]));
    return { ...news, stays: [...byStart.values()].sort((a, b) => a.start.localeCompare(b.start)) };
  },
  amend: (current, { stays, asOf }) => ({
    ...current,
    asOf,
    stays: current.stays.map((known) => stays.find(({ start }) => start === known.start) ?? known),
  }),
  reliability: () => "notice-first",
  remembers: ({ cases }) => ({ cases }),
  caseAgrees: ({ stays }, { client, policy, today }) =>
    stays.every((stay) => isShort(stay, today, policy) || onAid(client.cases, stay).length === 0),

  summary: ({ stays }) => `Confined ${stays.map(formatPeriod).join(", and ")}`,

  sentence: ({ stays }, name) =>
    `Social Security reports ${name} in jail or prison ${stays.map(formatPeriod).join(", and ")}.`,

  sides: ({ stays }, { client, today }) =>
    stays.flatMap((stay) => {
      const aided = onAid(client.cases, stay).length > 0;
      return [
        {
          label: "Confined",
          source: `${capitalized(formatPeriod(stay) ?? "")} (${lengthOf(stay, today)})`,
          case: aided ? "On aid in that time" : "Not on aid in that time",
          differs: aided,
        },
        { label: "Facility", source: stay.facility, case: null },
        { label: "Contact", source: stay.contact, case: null },
      ];
    }),

  advice: () =>
    "Send the household a notice of match results, and ask the facility to confirm the dates. SSA is often not told of a release.",
};
