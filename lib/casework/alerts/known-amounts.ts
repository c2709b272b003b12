import type { Program } from "@/lib/core/rules/programs";
import { benefitAfter } from "@/lib/core/snap/estimate";
import { fiscalYearOf } from "@/lib/core/snap/standards";
import { usualEffect } from "@/lib/core/rules/clocks";
import { monthOf } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { benefitIn, membersIn } from "@/lib/core/rules/household";
import { homeFirst } from "@/lib/core/stake/stake";
import type { StoredAlert } from "./alert-row";
import type { FullCircumstances } from "./circumstances";

/** What a notice and an outcome open with, for the worker to confirm. */
export interface KnownAmounts {
  paid: Cents | null;
  /** What the benefit would become. Null unless the case's own budget gives it. */
  after: Cents | null;
}

export type AmountsByProgram = Partial<Record<Program, KnownAmounts>>;

/** A rough estimate never gets there, and nor does one whose standards change before the notice takes effect. */
function snapAfter({ stake, today, policy }: FullCircumstances): Cents | null {
  if (stake?.estimate?.basis !== "budget" || !stake.standards.isRightYear) return null;
  const effectiveIn = fiscalYearOf(monthOf(usualEffect(today, policy)));
  return effectiveIn > stake.standards.fiscalYear ? null : benefitAfter(stake.estimate);
}

/** `mayShow` says which of the alert's cases the user may see. */
export function knownAmounts(
  alert: StoredAlert,
  circumstances: FullCircumstances,
  mayShow: (caseId: number) => boolean,
): AmountsByProgram {
  const amounts = alert.programs.flatMap((program) => {
    const aided = circumstances.households.filter((each) => membersIn(each, program).length > 0);
    const household = homeFirst(aided, alert.homeCaseId);
    if (program === "MEDICAID" || !household || !mayShow(household.caseId)) return [];
    const paid = benefitIn(household, program, monthOf(circumstances.today))?.monthlyAmount ?? null;
    const isEstimated =
      program === "SNAP" &&
      circumstances.stake?.caseId === household.caseId &&
      circumstances.stake.paid === paid;
    return [[program, { paid, after: isEstimated ? snapAfter(circumstances) : null }] as const];
  });
  return Object.fromEntries(amounts);
}
