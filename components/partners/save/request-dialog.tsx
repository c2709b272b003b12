import type { ReactNode } from "react";
import { Checkbox, SelectField, TextArea, TextField } from "@/components/ui/fields";
import { FormDialog } from "@/components/ui/form-dialog";
import { DOCUMENTS } from "@/lib/core/rules/save/vocabulary";
import type { SaveChoices } from "@/lib/partners/save/view-save";
import { requestSaveAction } from "./actions";

function Member({
  member,
  alone,
}: {
  member: SaveChoices["members"][number];
  alone: boolean;
}): ReactNode {
  const { id, name, maskedAlienNumber } = member;
  return (
    <fieldset aria-label={name} className="group border-b border-line pb-3">
      <Checkbox
        name="people[]"
        value={id}
        label={<span className="font-medium">{name}</span>}
        defaultChecked={alone || maskedAlienNumber !== null}
      />
      <div className="mt-2 hidden grid-cols-[2fr_3fr_2fr] gap-x-3 gap-y-1 pl-6 group-has-[>label>:checked]:grid">
        <TextField
          name={`alienNumber.${id}`}
          label="Alien number"
          placeholder={maskedAlienNumber ?? "7, 8 or 9 digits"}
          hint={maskedAlienNumber ? "Blank uses the one on file." : "Blank if no document has one."}
        />
        <SelectField name={`document.${id}`} label="Document" options={Object.entries(DOCUMENTS)} />
        <TextField name={`issuedOn.${id}`} type="date" label="Its date" />
        <div className="col-span-3">
          <Checkbox name={`suspect.${id}`} label="It looks counterfeit or altered" />
        </div>
      </div>
    </fieldset>
  );
}

export function SaveRequestDialog({ choices }: { choices: SaveChoices | null }): ReactNode {
  const members = choices?.members.filter((member) => !member.underWay) ?? [];
  if (!choices || members.length === 0) return null;
  return (
    <FormDialog
      wide
      label="Request SAVE"
      title="Verify immigration status"
      confirm="Request"
      action={requestSaveAction}
      hidden={{ caseId: choices.caseId }}
    >
      {members.map((member) => (
        <Member key={member.id} member={member} alone={choices.members.length === 1} />
      ))}
      {choices.canSendFile ? (
        <div>
          <Checkbox
            name="byFile"
            defaultChecked
            label="Send it in the next SAVE file, not through the web site"
          />
          <Checkbox
            name="applicantMatch"
            defaultChecked
            label="In that file, ask for the applicant income and asset match too"
          />
        </div>
      ) : (
        <p className="text-muted">Submit it on the SAVE web site, and enter the answer here.</p>
      )}
      <TextArea name="note" label="Note" rows={2} />
    </FormDialog>
  );
}
