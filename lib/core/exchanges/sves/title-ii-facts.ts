import { doubtOfStatus, isDeath, otherClaimsOf } from "@/lib/core/exchanges/ssa/payment-status";
import { roleOf } from "@/lib/core/exchanges/ssa/role";
import { meaningOf } from "@/lib/core/records/code-table";
import type { BenefitFact, Fact } from "@/lib/core/rules/facts";
import type { Day } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { ownPremium } from "../ssa/part-b";
import { TITLE_II_PAYMENT_STATUS, isTitleIIBeingPaid } from "./codes/title-ii-status";
import type { TitleII } from "./title-ii-shape";

export const UNNAMED_PAYER = "unnamed";

/** SSA can say that someone else pays a premium without saying who. */
export function payerOf({ hasPayer, payer }: TitleII["medicare"]["partB"]): string | null {
  return payer ?? (hasPayer === "Y" ? UNNAMED_PAYER : null);
}

function partBPremium({ medicare: { partB } }: TitleII, asOf: Day | null): number | null {
  return ownPremium({ ...partB, payer: payerOf(partB) }, asOf);
}

/** SSA rounds to whole dollars at several steps, so its own amounts can differ by this much. */
const ROUNDING: Cents = 200;

/** The kinds of cross-reference (523) that name another Social Security claim. */
const NAMES_A_CLAIM = new Set(["D", "E", "O", "S"]);

const BOTH_BENEFITS_PAID = "3";

/** With two checks, this claim's amount is below the two reduced benefits together. */
function restPaidOn(
  { dualEntitlement: dual }: TitleII,
  amount: Cents,
): Pick<BenefitFact, "restPaidOn"> {
  const whole = (dual.smallerReducedAmount ?? 0) + (dual.largerExcessAmount ?? 0);
  if (dual.status !== BOTH_BENEFITS_PAID || amount + ROUNDING >= whole) return {};
  return { restPaidOn: { account: dual.account ?? "unknown", bic: dual.bic } };
}

/** The history has the amount before deductions. The net amount is after all of them. */
function titleIIBenefit(titleII: TitleII, status: string, asOf: Day | null): BenefitFact | null {
  const { claim, payment, history, dualEntitlement, crossReferences } = titleII;
  const entries = history.entries
    .filter((entry) => entry.amount !== null)
    .sort((a, b) => (b.monthDue ?? "").localeCompare(a.monthDue ?? ""));
  const credited = entries.find((entry) => entry.credited === "C");
  const paid = isTitleIIBeingPaid(status);
  if (paid && !credited && payment.netAmount === null) return null;
  const premium = partBPremium(titleII, asOf) ?? 0;
  const received = (payment.netAmount ?? 0) + premium;
  const amount = credited?.amount ?? received;
  const isOvertaken = paid && credited && (entries[0]!.monthDue ?? "") > (credited.monthDue ?? "");
  const earlier = entries.flatMap(({ monthDue: since, amount, credited: flag }) =>
    since && since < (credited?.monthDue ?? "")
      ? { since, amount: flag === "C" ? amount! : 0 }
      : [],
  );
  return {
    type: "benefit",
    income: "rsdi",
    account: claim.account ?? titleII.person.ssn ?? "",
    role: roleOf(claim.bic),
    pay: paid ? "paid" : status === "AD" ? "included" : "none",
    amount,
    status: meaningOf(TITLE_II_PAYMENT_STATUS, status),
    since: credited?.monthDue ?? null,
    ...(claim.currentlyEntitled && { entitledIn: claim.currentlyEntitled }),
    ...(earlier.length > 0 && { earlier }),
    pairedAccount: dualEntitlement.account,
    ...(premium > 0 && { deducted: premium }),
    ...(payment.netAmount && { check: payment.netAmount }),
    ...(paid &&
      payment.netAmount !== null &&
      received + ROUNDING < amount && { paidLess: received }),
    ...(!credited && { grossUnknown: true }),
    ...(isOvertaken && {
      leadBecause: "SSA's history has a newer amount, which it shows as not paid.",
    }),
    ...doubtOfStatus(status),
    ...restPaidOn(titleII, amount),
    ...otherClaimsOf([
      dualEntitlement,
      ...crossReferences.entries
        .filter(({ kind }) => NAMES_A_CLAIM.has(kind ?? ""))
        .map(({ number, bic }) => ({ account: number, bic })),
    ]),
  };
}

export function socialSecurityFacts(titleII: TitleII, asOf: Day | null): Fact[] {
  const { payment, medicare, scheduledPayment, person } = titleII;
  const benefit = payment.status === null ? null : titleIIBenefit(titleII, payment.status, asOf);
  const facts: Fact[] = benefit ? [benefit] : [];
  const died = isDeath(payment.status);
  // A second claim has zeros here, which must not undo what the first says about the premium.
  if (medicare.partB.premium || medicare.partB.start) {
    const ownPremium = died ? null : partBPremium(titleII, asOf);
    facts.push({ type: "medicare", ownPremium, partBStart: medicare.partB.start });
  }
  if (benefit && died)
    facts.push({ type: "death", diedOn: person.deathDate, report: benefit.status });
  const { priorAmount, month } = scheduledPayment;
  if (priorAmount) facts.push({ type: "back-pay", amount: priorAmount, month });
  return facts;
}
