// What an alert would do to its case's SNAP, if the match is true. It never clears an alert.

import type { AlertState } from "@/lib/core/rules/alert-state";
import { budgeted } from "@/lib/core/rules/client";
import { isReported } from "@/lib/core/rules/employers";
import type { Finding } from "@/lib/core/rules/findings";
import { type BenefitFinding, amountsAgree } from "@/lib/core/rules/findings/benefit";
import type { HouseholdFinding } from "@/lib/core/rules/findings/household";
import type { JobFinding } from "@/lib/core/rules/findings/job";
import type { Household } from "@/lib/core/rules/household";
import { incomeInWords } from "@/lib/core/rules/income-types";
import { countedIncome, monthlyGap } from "@/lib/core/rules/matched-income";
import { restsOnNothing } from "@/lib/core/rules/reliability";
import type { Policy } from "@/lib/core/settings/settings";
import { type Estimate, type TwoBudgets, estimateOf } from "@/lib/core/snap/estimate";
import { standardsFor } from "@/lib/core/snap/standards";
import { type Day, type Month, monthOf } from "@/lib/core/values/day";
import { type Cents, sum } from "@/lib/core/values/money";
import { monthsOfTerm } from "@/lib/core/values/quarter";
import { type SnapUnit, budgetAfter, budgetOf, presentUnit } from "./household-budget";
import { absencesIn, withIncome, withoutMember } from "./unit-changes";

export type Weighed = Pick<
  AlertState,
  "programs" | "caseState" | "outdatedBy" | "receivedOn" | "workerAmount"
> & { finding: Finding; personId: number | null; homeCaseId: number };

/** The income that the match is about, for which a worker can try another amount. */
export interface MatchedAmount {
  label: string;
  side: "earned" | "unearned";
  /** What `after` counts of it. Null when the match gives no figure. */
  amount: Cents | null;
}

export interface Stake extends TwoBudgets {
  caseId: number;
  month: Month;
  matched: MatchedAmount | null;
  /** Null while the match gives no figure. */
  estimate: Estimate | null;
}

interface Scene {
  unit: SnapUnit;
  alert: Weighed;
  policy: Policy;
  today: Day;
}

type Change = Pick<Stake, "after" | "matched">;

function ofBenefit(finding: BenefitFinding, { unit, alert, policy }: Scene): Change {
  const { income: type, sourceAmount, caseAmount, unknownStatus, incomplete } = finding;
  const person = unit.members.find(({ id }) => id === alert.personId)!;
  const inCase = budgeted(person.income, type, unit.month);
  const isUnknown = unknownStatus || (incomplete && sourceAmount <= caseAmount);
  const agreed = amountsAgree({ ...finding, caseAmount: inCase }, policy) ? inCase : sourceAmount;
  const amount = alert.workerAmount ?? (isUnknown ? null : agreed);
  return {
    after: budgetAfter(unit, withIncome(unit, person.id, { type, amount: amount ?? 0 })),
    matched: { label: `Monthly ${incomeInWords(type)}`, side: "unearned", amount },
  };
}

function ofJob(finding: JobFinding, { unit, alert, policy }: Scene): Change {
  const person = unit.members.find(({ id }) => id === alert.personId)!;
  if (isReported(person.income, finding, policy)) return { after: budgetOf(unit), matched: null };
  const amount = alert.workerAmount ?? monthlyGap(finding, policy);
  const hired = withIncome(unit, person.id, { type: "wages", amount: amount ?? 0 }, () => false);
  return {
    after: budgetOf(hired),
    matched: { label: "Monthly pay from this job", side: "earned", amount },
  };
}

/**
 * The gap of the members who are still in the household. What their budget has since moved towards
 * the match is not counted a second time.
 */
function openWageGap({ members, term, lower }: HouseholdFinding, unit: SnapUnit): Cents {
  const shares = members.flatMap((share) => {
    const member = unit.members.find(({ id }) => id === share.personId);
    // Someone with no wage record may work where this file does not reach.
    if (!member || (lower && share.items.length === 0)) return [];
    const months = monthsOfTerm(term).length;
    const { gap = 0, monthsOnAid = months } = share;
    const since = countedIncome(member, unit.month, ["wages"]) - share.budgeted / months;
    return { gap: gap / (monthsOnAid || 1), since };
  });
  const [gap, since] = [sum(shares.map((each) => each.gap)), sum(shares.map((each) => each.since))];
  const open =
    gap > 0 ? Math.max(0, gap - Math.max(0, since)) : Math.min(0, gap - Math.min(0, since));
  return Math.round(open);
}

function ofWages(finding: HouseholdFinding, { unit, alert }: Scene): Change {
  const before = budgetOf(unit);
  const wages = sum(unit.members.map((member) => countedIncome(member, unit.month, ["wages"])));
  const amount = alert.workerAmount ?? Math.max(0, wages + openWageGap(finding, unit));
  return {
    after: { ...before, earned: before.earned - wages + amount },
    matched: { label: "The household's monthly wages", side: "earned", amount },
  };
}

function changeOf(scene: Scene): Change | null {
  const { unit, alert, today } = scene;
  const { finding } = alert;
  if (finding.type === "benefit") return ofBenefit(finding, scene);
  if (finding.type === "job") return ofJob(finding, scene);
  if (finding.type === "household")
    return finding.match === "wage" ? ofWages(finding, scene) : null;
  const absences = absencesIn(finding, alert.receivedOn);
  if (!absences) return null;
  // Someone who is back changes nothing from now on.
  const isAway = absences.some(({ end }) => end === null || end > today);
  const after = isAway ? withoutMember(unit, alert.personId!, finding) : unit;
  return { after: budgetAfter(unit, after), matched: null };
}

/** The one of an alert's cases that its estimate and its worksheet are about. */
export function homeFirst(
  households: readonly Household[],
  homeCaseId: number,
): Household | undefined {
  return households.find(({ caseId }) => caseId === homeCaseId) ?? households[0];
}

/** `households` are the alert's SNAP cases. Null when there is no benefit that the match could change. */
export function stakeOf(
  alert: Weighed,
  households: readonly Household[],
  { today, policy }: { today: Day; policy: Policy },
): Stake | null {
  const { finding } = alert;
  const household = homeFirst(households, alert.homeCaseId);
  if (!household || !alert.programs.includes("SNAP") || alert.caseState !== "active") return null;
  if (restsOnNothing(alert) || finding.settledBy) return null;

  const month = [monthOf(today), finding.type === "benefit" ? finding.month : ""].sort().at(-1)!;
  const unit = presentUnit(household, month);
  const change = changeOf({ unit, alert, policy, today });
  const before = budgetOf(unit);
  if (!change || before.size < 1) return null;
  const budgets = {
    before,
    after: change.after,
    paid: unit.row?.monthlyAmount ?? null,
    standards: standardsFor(month, policy),
  };
  const estimate = change.matched?.amount === null ? null : estimateOf(budgets);
  return { ...budgets, matched: change.matched, caseId: household.caseId, month, estimate };
}
