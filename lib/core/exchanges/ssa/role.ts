import { meaningOf } from "@/lib/core/records/code-table";
import type { BenefitFact } from "@/lib/core/rules/facts";
import { BIC } from "./bic";

export function roleOf(bic: string | null): BenefitFact["role"] {
  return bic === null ? null : { code: bic, meaning: meaningOf(BIC, bic) };
}
