import type { ReactNode } from "react";
import { SelectField, TextField } from "@/components/ui/fields";
import { FormDialog } from "@/components/ui/form-dialog";
import { OPENING_REASONS, OPEN_FOR_HOURS } from "@/lib/caseload/open-other-case";
import { openOtherCaseAction } from "./actions";

export function OpenOtherDialog(): ReactNode {
  return (
    <FormDialog
      label="Open another case"
      title="Open a case outside your caseload"
      confirm="Open it"
      action={openOtherCaseAction}
    >
      <p className="text-muted">
        You can read it for {OPEN_FOR_HOURS} hours. Your supervisor and the auditors see that you
        did, and why.
      </p>
      <TextField name="number" label="Case number" />
      <SelectField
        name="reason"
        label="Reason"
        options={[["", "Choose…"], ...OPENING_REASONS.map((each) => [each, each] as const)]}
      />
    </FormDialog>
  );
}
