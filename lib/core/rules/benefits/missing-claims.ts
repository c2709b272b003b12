// An answer from SSA is incomplete when it points to a claim that has not answered.

import { type ClaimsOnRecord, payerOf } from "@/lib/core/rules/claims";
import type { BenefitFact, ClaimNumber } from "@/lib/core/rules/facts";

/** Null stands for a question under the person's own SSN. */
export type Missing = (ClaimNumber | null)[];

interface Answer extends Pick<ClaimsOnRecord, "lapsed"> {
  claims: readonly BenefitFact[];
  /** The claim that the case names. */
  onCase: ClaimNumber | null;
  isBudgeted: boolean;
}

export function missingClaims({ claims, lapsed, onCase, isBudgeted }: Answer): Missing {
  const unanswered = (numbers: readonly ClaimNumber[]): ClaimNumber[] => {
    const open = numbers.filter(({ account }) => claims.every((each) => each.account !== account));
    // Of two mentions of one account, the one with a BIC can be asked about.
    const ranked = open.toSorted((a, b) => Number(a.bic !== null) - Number(b.bic !== null));
    return [...new Map(ranked.map((each) => [each.account, each])).values()];
  };
  if (claims.some(({ pay }) => pay === "paid")) {
    return unanswered(
      claims.flatMap((claim) => {
        if (claim.pay === "paid") return claim.restPaidOn ?? [];
        return claim.pay === "included" && !payerOf(claim, claims) ? (claim.otherClaims ?? []) : [];
      }),
    );
  }

  const named = unanswered([
    ...lapsed.flatMap(({ fact: { account, role, pay } }) =>
      pay === "none" ? [] : { account: account!, bic: role?.code ?? null },
    ),
    ...(onCase ? [onCase] : []),
    ...claims.flatMap(({ otherClaims = [] }) => otherClaims),
  ]);
  if (!claims.some(({ pay }) => pay === "included")) return isBudgeted ? named : [];
  return named.length > 0 || claims.length > 1 ? named : [null];
}
