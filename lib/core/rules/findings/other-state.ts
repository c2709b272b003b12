import { isActive } from "@/lib/core/rules/programs";
import { distinct } from "@/lib/core/values/collections";
import { listInWords } from "@/lib/core/values/words";
import type { AidElsewhereFact } from "../facts";
import type { FindingType } from "./finding-type";

export interface OtherStateFinding {
  type: "other-state";
  reports: AidElsewhereFact[];
}

function states({ reports }: OtherStateFinding): string {
  return listInWords(distinct(reports.map((each) => each.state)));
}

export const otherState: FindingType<OtherStateFinding> = {
  kind: () => "other-state",
  matter: () => "other-state",
  repeats: (later, earlier) =>
    later.reports.every(({ state, report }) =>
      earlier.reports.some((known) => known.state === state && known.report === report),
    ),
  join(current, news) {
    // SSA's word, which has no dates, does not replace the other state's own, nor the reverse.
    const unmentioned = current.reports.filter(({ state, period }) =>
      news.reports.every((each) => each.state !== state || !each.period !== !period),
    );
    return { ...news, reports: [...unmentioned, ...news.reports] };
  },
  amend: (current) => current,
  reliability: () => "lead",
  remembers: ({ cases }) => ({ cases }),
  caseAgrees: (_, { client }) => !client.cases.some(isActive),

  summary: (finding) => `May also get aid in ${states(finding)}`,
  sentence: (finding, name) => `${name} may also be getting aid in ${states(finding)}.`,

  sides({ reports }, { client }) {
    const active = client.cases.some(isActive);
    return reports.flatMap(({ state, report, contact }) => [
      {
        label: state,
        source: report,
        case: active ? "Active here" : "Closed here",
        differs: active,
      },
      { label: "Contact", source: contact ?? null, case: null, detail: true },
    ]);
  },

  advice: () =>
    "Ask the other state whether its case is open, and the household where it lives. A move is the usual cause.",
};
