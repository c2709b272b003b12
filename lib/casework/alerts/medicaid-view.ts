import { loadClients, loadMembers } from "@/lib/caseload/load-clients";
import { activeIn, budgeted } from "@/lib/core/rules/client";
import type { Finding } from "@/lib/core/rules/findings";
import { monthlyGap } from "@/lib/core/rules/guidance";
import { INCOME_TYPE_IDS } from "@/lib/core/rules/income-types";
import { type Day, ageOn, monthOf } from "@/lib/core/values/day";
import { type Cents, sum } from "@/lib/core/values/money";
import { monthsOfTerm } from "@/lib/core/values/quarter";
import { pool } from "@/lib/platform/database";
import type { StoredAlert } from "./alert-row";

const CHILD_UNTIL = 19;

export interface MedicaidView {
  /** The household's monthly income without the match, and with it. Null when it shows no amount. */
  income: { budgeted: Cents; matched: Cents } | null;
  coversChildren: boolean;
}

/** `caseId` is a case of the alert that the actor may see. */
export async function medicaidView(
  alert: StoredAlert,
  finding: Finding,
  caseId: number,
  today: Day,
): Promise<MedicaidView> {
  const members = (await loadMembers(pool(), [caseId])).get(caseId) ?? [];
  const people = [...(await loadClients(pool(), members)).values()];
  const months =
    finding.type === "household"
      ? monthsOfTerm(finding.term)
      : [finding.type === "benefit" ? finding.month : monthOf(alert.receivedOn)];
  const amounts = people.flatMap(({ income }) =>
    months.flatMap((month) => INCOME_TYPE_IDS.map((type) => budgeted(income, type, month))),
  );
  const monthly = Math.round(sum(amounts) / months.length);
  const gap = monthlyGap(finding);
  return {
    income: gap === null ? null : { budgeted: monthly, matched: Math.max(0, monthly + gap) },
    coversChildren: people.some(
      ({ dob, cases }) => ageOn(dob, today) < CHILD_UNTIL && activeIn(cases, "MEDICAID").length > 0,
    ),
  };
}
