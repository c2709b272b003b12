import type { ReactNode } from "react";
import type { Target } from "@/components/casework/target-fields";
import { TextField } from "@/components/ui/fields";
import type { MonthlyIncome } from "@/lib/core/rules/matched-income";
import { type Cents, formatDollars, toDecimal } from "@/lib/core/values/money";
import { saveMedicaidLimitAction } from "./actions";
import { MoveDialog } from "./move-dialog";

interface MedicaidLimitProps {
  target: Target;
  income: MonthlyIncome;
  limit: Cents | null;
}

function incomesInWords({ budgeted, matched }: MonthlyIncome): string {
  return `The case budgets ${formatDollars(budgeted)} a month in all. With the match it is ${formatDollars(matched)}.`;
}

export function MedicaidLimit(props: MedicaidLimitProps): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-2">
      {props.limit !== null && (
        <p className="text-muted">
          The Medicaid limit is {formatDollars(props.limit)}. {incomesInWords(props.income)}
        </p>
      )}
      <MedicaidLimitDialog {...props} />
    </div>
  );
}

export function MedicaidLimitDialog({
  target,
  income,
  limit,
  primary,
}: MedicaidLimitProps & { primary?: boolean }): ReactNode {
  return (
    <MoveDialog
      primary={primary}
      target={target}
      action={saveMedicaidLimitAction}
      label={limit === null ? "Enter the Medicaid limit" : "Change the limit"}
      title="The household's Medicaid limit"
      confirm="Save"
    >
      <TextField
        name="limit"
        label="Monthly Medicaid income limit ($)"
        inputMode="decimal"
        defaultValue={limit === null ? "" : toDecimal(limit)}
        hint={`${incomesInWords(income)} If both lie on the same side of the limit, nothing more may be asked.`}
      />
    </MoveDialog>
  );
}
