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
