import type { ReactNode } from "react";
import { Plus } from "lucide-react";
import { ActionForm, DialogButtons } from "@/components/ui/action-form";
import { DialogButton } from "@/components/ui/dialog";
import { FormDialog } from "@/components/ui/form-dialog";
import type { BenefitSummary } from "@/lib/caseload/view-case";
import type { CaseBenefit } from "@/lib/core/rules/household";
import { PROGRAM_LABELS } from "@/lib/core/rules/programs";
import { formatDate } from "@/lib/core/values/day";
import { addBenefitAction, changeBenefitAction, removeBenefitAction } from "./actions";
import { BenefitFields } from "./benefit-fields";
import { Versioned } from "./form-sections";
import { RowLabel } from "./row-actions";

/** A new SNAP period starts from the present budget, since most of that stays the same. */
export function AddBenefitDialog({
  caseId,
  snap,
}: {
  caseId: number;
  snap?: CaseBenefit;
}): ReactNode {
  const label = (
    <>
      <Plus aria-hidden />
      Add a benefit
    </>
  );
  return (
    <FormDialog
      small
      label={label}
      title="Add a benefit"
      action={addBenefitAction.bind(null, caseId)}
      confirm="Add"
    >
      <BenefitFields row={{ ...snap, start: undefined, end: null, monthlyAmount: null }} />
    </FormDialog>
  );
}

export function BenefitRowDialogs({ row }: { row: BenefitSummary }): ReactNode {
  const subject = `${PROGRAM_LABELS[row.program]} from ${formatDate(row.start)}`;
  return (
    <>
      <DialogButton
        small
        variant="quiet"
        label={<RowLabel verb="Edit" subject={subject} />}
        title={subject}
      >
        <ActionForm action={changeBenefitAction.bind(null, row.id)}>
          <Versioned version={row.version}>
            <BenefitFields row={row} />
          </Versioned>
          <DialogButtons>Save benefit</DialogButtons>
        </ActionForm>
      </DialogButton>
      <DialogButton
        small
        variant="quiet"
        label={<RowLabel verb="Remove" subject={subject} />}
        title="Remove this benefit?"
      >
        <ActionForm action={removeBenefitAction.bind(null, row.id)}>
          <Versioned version={row.version}>
            <p className="font-medium">{subject}</p>
            <p className="text-muted">
              Remove only what was entered by mistake. If the benefit has changed, add the new one,
              so that worksheets still have the earlier months.
            </p>
          </Versioned>
          <DialogButtons>Remove benefit</DialogButtons>
        </ActionForm>
      </DialogButton>
    </>
  );
}
