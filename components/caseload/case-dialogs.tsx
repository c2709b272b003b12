import { Pencil, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { ActionForm, DialogButtons } from "@/components/ui/action-form";
import { DialogButton } from "@/components/ui/dialog";
import { type Option, SelectField, TextField } from "@/components/ui/fields";
import { FormDialog } from "@/components/ui/form-dialog";
import type { AssignmentChoices } from "@/lib/caseload/assignment";
import { REPORTING_LABELS } from "@/lib/caseload/caseload-table";
import type { CaseDetails } from "@/lib/caseload/view-case";
import { changeCaseAction, createCaseAction } from "./actions";
import { FormSection, Versioned, labelOptions } from "./form-sections";
import { NewMemberFields } from "./new-member-fields";

/** The present worker is always a choice, even from another team, so that saving keeps them. */
function WorkerField({
  choices,
  current,
}: {
  choices: AssignmentChoices;
  current?: CaseDetails["worker"];
}): ReactNode {
  const workers = [...choices.workers, ...(current ? [current] : [])];
  const names = new Map(workers.map(({ username, name }) => [username, name]));
  const options: Option[] = [["", "Unassigned"], ...names];
  return (
    <SelectField name="worker" label="Worker" options={options} defaultValue={current?.username} />
  );
}

export function NewCaseDialog({ choices }: { choices: AssignmentChoices | null }): ReactNode {
  const label = (
    <>
      <Plus aria-hidden />
      New case
    </>
  );
  return (
    <FormDialog
      wide
      variant="primary"
      label={label}
      title="New case"
      action={createCaseAction}
      confirm="Create case"
    >
      <FormSection>
        <TextField name="case_number" label="Case number" required />
        {choices && <WorkerField choices={choices} />}
      </FormSection>
      <NewMemberFields title="First person" />
    </FormDialog>
  );
}

export function EditCaseDialog({
  details,
  choices,
}: {
  details: CaseDetails;
  choices: AssignmentChoices | null;
}): ReactNode {
  const label = (
    <>
      <Pencil aria-hidden />
      Edit case
    </>
  );
  return (
    <DialogButton wide label={label} title={`Edit case ${details.number}`}>
      <ActionForm action={changeCaseAction.bind(null, details.id)}>
        <Versioned version={details.version}>
          {choices && (
            <FormSection>
              <WorkerField choices={choices} current={details.worker} />
              <SelectField
                name="office"
                label="Office"
                options={[["", "None"], ...choices.offices.map((name): Option => [name, name])]}
                defaultValue={details.office ?? ""}
              />
            </FormSection>
          )}
          <FormSection>
            <TextField
              name="address"
              label="Address"
              defaultValue={details.address ?? ""}
              className="col-span-full"
            />
            <TextField name="city" label="City" defaultValue={details.city ?? ""} />
            <TextField name="state" label="State" defaultValue={details.state ?? ""} />
            <TextField name="zip" label="ZIP code" defaultValue={details.zip ?? ""} />
            <TextField name="language" label="Language" defaultValue={details.language ?? ""} />
            <TextField name="phone" label="Phone" defaultValue={details.phone ?? ""} />
            <TextField
              name="certified_on"
              label="Certified on"
              type="date"
              defaultValue={details.certifiedOn ?? ""}
            />
            <SelectField
              name="snap_reporting"
              label="SNAP reporting"
              options={labelOptions(REPORTING_LABELS, "Not given")}
              defaultValue={details.snapReporting ?? ""}
            />
            <TextField
              name="next_review"
              label="Next review"
              type="date"
              defaultValue={details.nextReview ?? ""}
            />
          </FormSection>
        </Versioned>
        <DialogButtons>Save case</DialogButtons>
      </ActionForm>
    </DialogButton>
  );
}
