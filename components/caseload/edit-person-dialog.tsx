import type { ReactNode } from "react";
import { ActionForm, DialogButtons } from "@/components/ui/action-form";
import type { ButtonLook } from "@/components/ui/button";
import { DialogButton } from "@/components/ui/dialog";
import type { PersonSummary } from "@/lib/caseload/person-summary";
import { fullName } from "@/lib/core/rules/client";
import { changePersonAction } from "./actions";
import { FormSection, Versioned } from "./form-sections";
import { PersonFields } from "./person-fields";

interface EditPersonProps extends ButtonLook {
  person: PersonSummary;
  canLiftProtection: boolean;
  label?: ReactNode;
}

export function EditPersonDialog({
  person,
  canLiftProtection,
  label = "Edit person",
  ...look
}: EditPersonProps): ReactNode {
  return (
    <DialogButton {...look} wide label={label} title={`Edit ${fullName(person)}`}>
      <ActionForm action={changePersonAction.bind(null, person.id)}>
        <Versioned version={person.version}>
          <FormSection>
            <PersonFields person={person} canLiftProtection={canLiftProtection} />
          </FormSection>
        </Versioned>
        <DialogButtons>Save person</DialogButtons>
      </ActionForm>
    </DialogButton>
  );
}
