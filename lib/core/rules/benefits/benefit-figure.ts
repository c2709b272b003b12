// What a benefit pays a month by all that is on record, and how far that figure can be trusted.

import { UNKNOWN_CODE } from "@/lib/core/records/code-table";
import {
  type Claim,
  type ClaimsOnRecord,
  claimsOnRecord,
  countedTotal,
  hasRealClaim,
  inMonth,
  isOutOfDate,
  monthlyTotal,
  monthsPaid,
  payerOf,
  withheldFrom,
} from "@/lib/core/rules/claims";
import { budgeted, countsForSnap } from "@/lib/core/rules/client";
import type { BenefitFact, KnownRecord } from "@/lib/core/rules/facts";
import type { BenefitFinding } from "@/lib/core/rules/findings/benefit";
import type { IncomeType } from "@/lib/core/rules/income-types";
import type { Situation } from "@/lib/core/rules/rule";
import type { Policy } from "@/lib/core/settings/settings";
import { distinct } from "@/lib/core/values/collections";
import { type Month, formatDate, monthOf } from "@/lib/core/values/day";
import { type Cents, formatMoney, sum } from "@/lib/core/values/money";
import { explainClaims } from "./explain-claims";
import { type Missing, missingClaims } from "./missing-claims";
import { checkFits, deductedFrom, isLaterThan } from "./pvs-check";

export interface BenefitFigure {
  /** The month whose budget it is compared with. */
  month: Month;
  amount: Cents;
  /** Other amounts that a budget may rightly have. */
  alsoAgrees: Cents[];
  parts: BenefitFinding["parts"];
  leadBecause: string[];
  claims: BenefitFact[];
  /** The records that it rests on. */
  restsOn: Omit<KnownRecord, "facts">[];
  missing: Missing;
}

const LEAD_BECAUSE = {
  incomplete:
    "SSA's answer points to a claim that has not answered, so the amount may be only a part.",
  noPayer: "SSA says that this is paid within another claim, and no claim on record pays it.",
  nothingPaid: "SSA pays nothing on the claims that we know, but may pay on one that we do not.",
  noRecord: "SSA found no record under this number. Such an answer is sometimes wrong.",
  paidLess: "SSA shows less paid than is due, and does not say why. Some may be withheld.",
  recoveryOver: "SSA now shows the whole amount as paid, so the withholding may have ended.",
  unknownStatus: "The payment status is a code that is in none of SSA's tables.",
  twiceOnAccount: "SSA shows two payments on one account. One may have replaced the other.",
  withheldWithin:
    "Money is withheld on a claim that is paid within another, and may come off the total.",
  outOfDate: "The latest record is more than 13 months old.",
  check:
    "PVS gives the check, after deductions. Only SSA's own record gives the amount that counts.",
};

function isRecoveryOver(claim: BenefitFact): boolean {
  return claim.income === "ssi" && withheldFrom(claim) > 0 && claim.check === claim.amount;
}

function doubtsOf(
  claim: BenefitFact,
  claims: readonly BenefitFact[],
): (string | false | undefined)[] {
  const { pay, status, paidLess, leadBecause } = claim;
  return [
    leadBecause,
    status === UNKNOWN_CODE && LEAD_BECAUSE.unknownStatus,
    pay === "paid" && paidLess !== undefined && LEAD_BECAUSE.paidLess,
    isRecoveryOver(claim) && LEAD_BECAUSE.recoveryOver,
    pay === "included" && !payerOf(claim, claims) && LEAD_BECAUSE.noPayer,
    pay === "included" &&
      Boolean(claim.withheld) &&
      !payerOf(claim, claims)?.withheld &&
      LEAD_BECAUSE.withheldWithin,
    pay === "paid" &&
      claims.some(
        (other) => other !== claim && other.pay === "paid" && other.account === claim.account,
      ) &&
      LEAD_BECAUSE.twiceOnAccount,
  ];
}

function doubtOfNothing(claims: readonly BenefitFact[]): string | false {
  if (claims.length === 0 || claims.some(({ pay, amount }) => pay !== "none" && amount > 0))
    return false;
  if (claims[0]!.income === "rsdi") return LEAD_BECAUSE.nothingPaid;
  return claims.every(({ noClaim }) => noClaim) && LEAD_BECAUSE.noRecord;
}

function figureOfClaims(
  income: IncomeType,
  { claims: current, lapsed }: ClaimsOnRecord,
  { client, policy, receivedOn }: Situation,
): BenefitFigure {
  const month = [monthOf(receivedOn), ...current.flatMap(({ fact }) => monthsPaid(fact))]
    .sort()
    .at(-1)!;
  const claims = current.map(({ fact }) => inMonth(fact, month));
  const onSnap = countsForSnap(client);
  const amount = countedTotal(claims, client, policy);
  const shortfall = (claim: BenefitFact): Cents =>
    claim.paidLess === undefined ? withheldFrom(claim) : claim.amount - claim.paidLess;
  const others = [
    monthlyTotal(claims, policy, withheldFrom),
    monthlyTotal(claims, policy, shortfall),
    ...(claims.some(isRecoveryOver) ? [monthlyTotal(claims, policy)] : []),
  ];

  const isBudgeted = budgeted(client.income, income, month) > 0;
  const missing =
    income === "rsdi"
      ? missingClaims({ claims, lapsed, onCase: client.claim ?? null, isBudgeted })
      : [];
  const doubts = [
    ...claims.flatMap((claim) => doubtsOf(claim, claims)),
    missing.length > 0 ? LEAD_BECAUSE.incomplete : doubtOfNothing(claims),
    current.some((claim) => claim.fact.pay !== "none" && isOutOfDate(claim, receivedOn)) &&
      LEAD_BECAUSE.outOfDate,
  ];
  return {
    month,
    amount,
    alsoAgrees: distinct(others).filter((other) => other !== amount),
    parts: explainClaims(claims, lapsed, { counted: amount, onSnap }),
    leadBecause: distinct(doubts.flatMap((doubt) => doubt || [])),
    claims,
    restsOn: [
      ...current.flatMap((claim) => [claim, ...(claim.withheldBy ? [claim.withheldBy] : [])]),
      ...lapsed.flatMap(({ deletion }) => deletion ?? []),
    ],
    missing,
  };
}

/** The check, with what is known to have come out of it put back. */
function figureOfChecks(
  checks: readonly Claim[],
  bySsa: BenefitFigure,
  policy: Policy,
): BenefitFigure {
  const facts = checks.map(({ fact }) => fact);
  const check = sum(facts.map(({ pay, amount }) => (pay === "paid" ? amount : 0)));
  const deducted = check > 0 ? deductedFrom(bySsa.claims) : 0;
  const paidOn = formatDate(checks[0]!.asOf);
  const parts = [
    { label: `Check of ${paidOn}`, text: check > 0 ? formatMoney(check) : facts[0]!.status },
    ...(deducted > 0
      ? [{ label: "Premium and other deductions", text: formatMoney(deducted) }]
      : []),
    ...(bySsa.amount > 0 ? [{ label: "SSA last reported", text: formatMoney(bySsa.amount) }] : []),
  ];
  return {
    month: bySsa.month,
    amount: monthlyTotal(
      deducted > 0 ? [{ ...facts[0]!, pay: "paid", amount: check + deducted }] : facts,
      policy,
    ),
    alsoAgrees: [],
    parts,
    leadBecause: [LEAD_BECAUSE.check],
    claims: facts,
    restsOn: [...checks, ...bySsa.restsOn],
    missing: [],
  };
}

export function benefitFigure(income: IncomeType, situation: Situation): BenefitFigure {
  const { records, policy } = situation;
  const onRecord = claimsOnRecord(records, income);
  const { claims, checks } = onRecord;
  const bySsa = figureOfClaims(income, onRecord, situation);
  if (checks.length === 0) return bySsa;
  const check = monthlyTotal(
    checks.map(({ fact }) => fact),
    policy,
  );
  const changesNothing =
    hasRealClaim(claims) &&
    (!isLaterThan(checks[0]!, claims) || checkFits(check, bySsa.claims, policy));
  return changesNothing ? bySsa : figureOfChecks(checks, bySsa, policy);
}
