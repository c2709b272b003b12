import type { Cents } from "@/lib/core/values/money";

/** 42 CFR 435.952: both at or below the Medicaid limit, or both above it. */
export function reasonablyCompatible(budgeted: Cents, matched: Cents, limit: Cents): boolean {
  return budgeted > limit ? matched > limit : matched <= limit;
}
