import type { BenefitFact } from "@/lib/core/rules/facts";

/** By BENDEX's codes. SVES writes current pay as C. */
export function payOf(status: string): BenefitFact["pay"] {
  if (status === "CP" || status === "E") return "paid";
  return status === "AD" ? "included" : "none";
}

/** The person's own death. T2 is someone else's. */
export function isDeath(status: string | null): boolean {
  return status === "T1" || status === "X1";
}

/** SSA is adjusting the claim, or looking for an address or a payee, and will then pay what it held. */
export function doubtOfStatus(status: string): Pick<BenefitFact, "leadBecause"> {
  const isPassing = /^(A[^D]?|S[68]|X[8DF]|PB)$/.test(status);
  return isPassing ? { leadBecause: PAUSED } : {};
}

export const PAUSED =
  "The payment status shows a pause that is often short, and made up afterwards.";

/** The claims among the numbers that a record gives. */
export function otherClaimsOf(
  numbers: readonly { account: string | null; bic: string | null }[],
): Pick<BenefitFact, "otherClaims"> {
  const otherClaims = numbers.flatMap(({ account, bic }) =>
    account !== null && /^\d{9}$/.test(account) ? { account, bic } : [],
  );
  return otherClaims.length > 0 ? { otherClaims } : {};
}
