import type { ReactNode } from "react";
import { CheckboxGroup, SelectField, TextField } from "@/components/ui/fields";
import type { CaseMember } from "@/lib/caseload/view-case";
import { PROGRAM_LABELS, STATUS_LABELS } from "@/lib/core/rules/client";

export type ParticipationDefaults = Partial<Omit<CaseMember, "person" | "version">>;

export function ParticipationFields({ programs, status, aid }: ParticipationDefaults): ReactNode {
  return (
    <>
      <CheckboxGroup
        name="programs"
        label="Programs"
        options={Object.entries(PROGRAM_LABELS)}
        checked={programs}
        className="col-span-full"
      />
      <SelectField
        name="status"
        label="Status"
        options={Object.entries(STATUS_LABELS)}
        defaultValue={status}
      />
      <TextField name="aid_start" label="Aid start" type="date" defaultValue={aid?.start ?? ""} />
      <TextField name="aid_end" label="Aid end" type="date" defaultValue={aid?.end ?? ""} />
    </>
  );
}
