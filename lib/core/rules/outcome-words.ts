import { formatDollars } from "@/lib/core/values/money";
import type { ProgramOutcome } from "./closing";
import { dispositionOf } from "./dispositions";
import { type ExceptionId, NOTICE_EXCEPTIONS } from "./notice-exceptions";
import { PROGRAM_LABELS } from "./programs";

export function describeOutcome(outcome: ProgramOutcome): string {
  const { program, code, monthlyAmount, agencyCode, agencyLabel, exception } = outcome;
  const amount = monthlyAmount ? `, ${formatDollars(monthlyAmount)} a month` : "";
  const waived = exception
    ? `. No advance notice: ${NOTICE_EXCEPTIONS[exception as ExceptionId].label}`
    : "";
  return `${PROGRAM_LABELS[program]}: ${agencyLabel ?? dispositionOf(code ?? 0)?.label} (code ${agencyCode ?? code})${amount}${waived}`;
}
