import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { ActionForm, DialogButtons } from "@/components/ui/action-form";
import { DialogButton } from "@/components/ui/dialog";
import { SelectField, TextField } from "@/components/ui/fields";
import { FormDialog } from "@/components/ui/form-dialog";
import type { IncomeSummary, PersonSummary } from "@/lib/caseload/person-summary";
import { fullName, listName } from "@/lib/core/rules/client";
import { INCOME_LABELS } from "@/lib/core/rules/income-types";
import { formatDollars, toDecimal } from "@/lib/core/values/money";
import { addIncomeAction, changeIncomeAction, removeIncomeAction } from "./actions";
import { RemoveNumbers, Versioned, keepHint } from "./form-sections";
import { RowLabel } from "./row-actions";

function IncomeFields({ income }: { income?: IncomeSummary }): ReactNode {
  return (
    <div className="grid gap-x-4 gap-y-3 sm:grid-cols-2">
      <SelectField
        name="type"
        label="Type"
        options={Object.entries(INCOME_LABELS)}
        defaultValue={income?.type}
      />
      <TextField
        name="monthly_amount"
        label="Monthly amount"
        inputMode="decimal"
        placeholder="$0.00"
        required
        defaultValue={income && toDecimal(income.monthlyAmount)}
      />
      <TextField name="payer" label="Payer" defaultValue={income?.payer ?? ""} />
      <TextField
        name="payer_id"
        label="Payer id"
        hint={keepHint(income?.maskedPayerId) ?? "EIN, claim or account number."}
      />
      <TextField name="start" label="Start" type="date" required defaultValue={income?.start} />
      <TextField name="end" label="End" type="date" defaultValue={income?.end ?? ""} />
      {income && <RemoveNumbers numbers={[["payer_id", "payer id", income.maskedPayerId]]} />}
    </div>
  );
}

export function AddIncomeDialog({ people }: { people: readonly PersonSummary[] }): ReactNode {
  const label = (
    <>
      <Plus aria-hidden />
      Add income
    </>
  );
  return (
    <FormDialog
      small
      label={label}
      title="Add budgeted income"
      action={addIncomeAction}
      confirm="Add income"
    >
      <SelectField
        name="person"
        label="Person"
        options={people.map((person) => [person.id, listName(person)])}
      />
      <IncomeFields />
    </FormDialog>
  );
}

export function IncomeRowDialogs({
  person,
  income,
}: {
  person: PersonSummary;
  income: IncomeSummary;
}): ReactNode {
  const subject = `${INCOME_LABELS[income.type]} of ${fullName(person)}`;
  return (
    <>
      <DialogButton
        small
        variant="quiet"
        label={<RowLabel verb="Edit" subject={subject} />}
        title={subject}
      >
        <ActionForm action={changeIncomeAction.bind(null, income.id)}>
          <Versioned version={income.version}>
            <IncomeFields income={income} />
          </Versioned>
          <DialogButtons>Save income</DialogButtons>
        </ActionForm>
      </DialogButton>
      <DialogButton
        small
        variant="quiet"
        label={<RowLabel verb="Remove" subject={subject} />}
        title="Remove this income?"
      >
        <ActionForm action={removeIncomeAction.bind(null, income.id)}>
          <Versioned version={income.version}>
            <p className="font-medium">
              {subject}, {formatDollars(income.monthlyAmount)} a month
            </p>
            <p className="text-muted">
              Remove only what was entered by mistake. If the income has stopped, give it an end
              date instead, so that matches about earlier months still count it.
            </p>
          </Versioned>
          <DialogButtons>Remove income</DialogButtons>
        </ActionForm>
      </DialogButton>
    </>
  );
}
