import { ssiPayments } from "@/lib/core/exchanges/sves/payment-history";
import type { TitleXVI } from "@/lib/core/exchanges/sves/title-xvi-shape";
import type { Earner } from "@/lib/core/quarters/vocabulary";
import type { Participation } from "@/lib/core/rules/client";
import { PROGRAM_LABELS } from "@/lib/core/rules/programs";
import { type Day, monthOf } from "@/lib/core/values/day";
import { quarterOf } from "@/lib/core/values/quarter";

export type Known = Pick<Earner, "benefits" | "cautions">;

/** The quarters in which SSA's history shows that SSI was really paid. */
export function ssiQuarters(titleXVI: TitleXVI, asOf: Day): Earner["benefits"] {
  return ssiPayments(titleXVI, monthOf(asOf))
    .filter(({ paid }) => paid > 0)
    .map(({ monthPaid }) => quarterOf(monthPaid))
    .map((quarter) => ({ from: quarter, to: quarter, name: "SSI" }));
}

/** General assistance is no federal benefit, and an application or a suspension pays nothing. */
export function aidQuarters(cases: readonly Participation[], today: Day): Known {
  const known: Known = { benefits: [], cautions: [] };
  for (const { programs, status, aid } of cases) {
    const names = programs.filter((each) => each !== "GA").map((each) => PROGRAM_LABELS[each]);
    if (names.length === 0 || status === "pending") continue;
    const end = aid.end ?? (status === "active" ? today : null);
    if (aid.start === null || end === null) {
      known.cautions.push(
        `Our caseload shows ${names.join(" and ")} without its dates, so no quarter is dropped for it. Ask, and enter the quarters.`,
      );
    } else {
      const span = { from: quarterOf(aid.start), to: quarterOf(end) };
      known.benefits.push(...names.map((name) => ({ ...span, name })));
    }
  }
  return known;
}
