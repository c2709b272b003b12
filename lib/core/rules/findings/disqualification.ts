import { type Day, addDays, formatDate, monthsLater } from "@/lib/core/values/day";
import { countOf } from "@/lib/core/values/words";
import { activeIn } from "../client";
import type { DisqualificationFact } from "../facts";
import type { FindingType } from "./finding-type";

export type DisqualificationFinding = DisqualificationFact;

/** Null when it is for good. */
export function lastDisqualifiedDay({ start, months }: DisqualificationFact): Day | null {
  return months === null ? null : addDays(monthsLater(start, months), -1);
}

function describe(finding: DisqualificationFinding): string {
  const last = lastDisqualifiedDay(finding);
  const where = finding.state ? ` by ${finding.state}` : "";
  return `from SNAP${where} ${last ? `through ${formatDate(last)}` : "for good"}`;
}

export const disqualification: FindingType<DisqualificationFinding> = {
  kind: () => "disqualified",
  matter: () => "disqualified",
  repeats: (later, earlier) => later.start === earlier.start && later.months === earlier.months,
  amend: (current, news) => (news.start === current.start ? news : current),
  reliability: () => "lead",
  remembers: ({ cases }) => ({ cases }),
  caseAgrees: (_, { client }) => activeIn(client.cases, "SNAP").length === 0,

  summary: (finding) => `Disqualified ${describe(finding)}`,
  sentence: (finding, name) =>
    `${name} is disqualified ${describe(finding)}, but is active in SNAP here.`,

  sides(finding, { client }) {
    const active = activeIn(client.cases, "SNAP").length > 0;
    return [
      {
        label: "SNAP",
        source: "Disqualified",
        case: active ? "Active" : "Not active",
        differs: active,
      },
      { label: "State", source: finding.state, case: null },
      { label: "Began", source: formatDate(finding.start), case: null },
      {
        label: "Length",
        source: finding.months === null ? "For good" : countOf(finding.months, "month"),
        case: null,
      },
    ];
  },

  advice: () =>
    "Ask the state that imposed it for its decision and dates, then take the person out of the SNAP household.",
};
