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

export function MedicaidLimit({ target, income, limit }: MedicaidLimitProps): ReactNode {
  const incomes = `The case budgets ${formatDollars(income.budgeted)} a month in all. With the match it is ${formatDollars(income.matched)}.`;
  return (
    <div className="space-y-1">
      {limit !== null && (
        <p className="text-muted">
          The Medicaid limit is {formatDollars(limit)}. {incomes}
        </p>
      )}
      <MoveDialog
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
          hint={`${incomes} If both lie on the same side of the limit, nothing more may be asked.`}
        />
      </MoveDialog>
    </div>
  );
}
