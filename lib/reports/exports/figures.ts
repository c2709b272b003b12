import { type Finding, figuresOf } from "@/lib/core/rules/findings";
import { toDecimal } from "@/lib/core/values/money";
import type { ExportRow } from "@/lib/platform/export-rows";

export const AMOUNT_COLUMNS = ["sourceAmount", "caseAmount"];

export function figureCells(finding: Finding): ExportRow {
  const { incomeType, sourceAmount, caseAmount } = figuresOf(finding);
  return {
    incomeType,
    sourceAmount: sourceAmount === null ? null : toDecimal(sourceAmount),
    caseAmount: caseAmount === null ? null : toDecimal(caseAmount),
  };
}
