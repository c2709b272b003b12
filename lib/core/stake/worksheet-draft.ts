// A SNAP worksheet filled in month by month, for a worker to confirm (7 CFR 273.17 and 273.18(c)).

import { isFavorable } from "@/lib/core/rules/matched-income";
import { MOST_MONTHS, RESTORED_MONTHS } from "@/lib/core/rules/overpayment";
import { calculate } from "@/lib/core/snap/calculation";
import { CLOSE_ENOUGH, type TwoBudgets, benefitAfter, estimateOf } from "@/lib/core/snap/estimate";
import { standardsFor } from "@/lib/core/snap/standards";
import { type Day, type Month, addMonths, monthOf, monthsFrom } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { pastUnit } from "./household-budget";
import { type PastScene, pastOf } from "./past-months";
import { type ClaimStart, claimStart } from "./reporting-duty";

/** What is null is left for the worker. */
export interface DraftMonth {
  month: Month;
  paid: Cents | null;
  correct: Cents | null;
  isRough?: boolean;
}

export interface WorksheetDraft {
  /** Null when nothing is owed either way. */
  first: Month | null;
  /** Those before `first` are there for a worker who starts earlier. */
  months: DraftMonth[];
  /** How it was filled in, in whole sentences. */
  remarks: string[];
}

/** A month that was paid on the right budget already, or that the match does not change, stands. */
function correctIn(budgets: TwoBudgets): Pick<DraftMonth, "correct" | "isRough"> {
  const { paid, after, standards } = budgets;
  const estimate = estimateOf(budgets);
  const offBy = (benefit: Cents): Cents => Math.abs(benefit - paid!);
  const asReported = calculate({ ...after, unreported: 0 }, standards).benefit;
  if (offBy(asReported) <= CLOSE_ENOUGH && offBy(asReported) <= offBy(estimate.before.benefit)) {
    return { correct: paid };
  }
  return { correct: benefitAfter(estimate), isRough: estimate.basis === "rough" };
}

function restorationStart(began: Day, discoveredOn: Day): ClaimStart {
  const earliest = addMonths(monthOf(discoveredOn), -RESTORED_MONTHS);
  return {
    month: [addMonths(monthOf(began), 1), earliest].sort().at(-1)!,
    why: `It starts with the month after the change, at most ${RESTORED_MONTHS} months back. Benefits are restored for the agency's error: see whether the household had reported the change.`,
  };
}

const REMARKS = {
  noDuty:
    "The household has had no duty to report this, so there is no overpayment (7 CFR 273.12(d)).",
  notYet: "No month that has been paid is affected.",
  unknownReporting: "The case does not say how it reports, so it is taken to report changes.",
  unreported:
    "Earnings that were not reported get no 20% deduction. Give it back if the error was the agency's.",
  spread:
    "The quarter's wages are spread evenly. Correct them from pay stubs, and add later months if the wages went on.",
  elsewhere:
    "This holds only if the person lived in the other state, or got SNAP there, in these months.",
  blank:
    "A blank month lacks the benefit paid or the source's amount. Fill it in, or leave it out.",
  rough:
    "A month marked rough is a guess, because the budget on file does not give the benefit paid. Take it from the eligibility system.",
};

export function draftWorksheet(scene: PastScene, discoveredOn: Day): WorksheetDraft | null {
  const { alert, household, policy, today } = scene;
  const { finding } = alert;
  const past = pastOf(scene);
  if (!past) return null;
  const earliest = addMonths(monthOf(today), 1 - MOST_MONTHS);
  const units = monthsFrom([monthOf(past.began), earliest].sort().at(-1)!, monthOf(today))
    .map((month) => pastUnit(household, month))
    .filter(({ members }) => members.some(({ id }) => id === (alert.personId ?? id)));
  const matched = units.map((unit) => ({ ...unit, budgets: past.budgetsIn(unit) }));

  const all = matched.flatMap(({ month, row, budgets }): DraftMonth | [] => {
    const paid = row?.monthlyAmount ?? null;
    if (!budgets && finding.type === "household") return [];
    if (!budgets || paid === null) return { month, paid: null, correct: null };
    return {
      month,
      paid,
      ...correctIn({ ...budgets, paid, standards: standardsFor(month, policy) }),
    };
  });
  const months = all.filter(({ paid, correct }) => paid === null || paid !== correct);

  const isOwed = isFavorable(finding);
  const start = isOwed
    ? restorationStart(past.began, discoveredOn)
    : claimStart(past, matched, household, policy);
  const hasFigures = matched.some(({ budgets }) => budgets);
  if (!start)
    return hasFigures || matched.length === 0
      ? { first: null, months, remarks: [REMARKS.noDuty] }
      : null;
  const due = months.filter(({ month }) => month >= start.month);
  if (due.length === 0) return { first: null, months, remarks: [start.why, REMARKS.notYet] };
  const remarks = [
    start.why,
    !isOwed && !past.isBarred && household.snapReporting === null && REMARKS.unknownReporting,
    matched.some(({ budgets }) => budgets?.after.unreported) && REMARKS.unreported,
    finding.type === "household" && REMARKS.spread,
    finding.type === "other-state" && REMARKS.elsewhere,
    due.some(({ paid }) => paid === null) && REMARKS.blank,
    due.some(({ isRough }) => isRough) && REMARKS.rough,
  ];
  return { first: due[0]!.month, months, remarks: remarks.filter((each) => each !== false) };
}
