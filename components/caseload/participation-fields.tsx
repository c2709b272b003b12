import type { ReactNode } from "react";
import { CheckboxGroup, SelectField, TextField } from "@/components/ui/fields";
import { PROGRAM_LABELS, type Program, STATUS_LABELS } from "@/lib/core/rules/programs";

export type ParticipationDefaults = { programs?: readonly Program[] };

export function ParticipationFields({ programs }: ParticipationDefaults): ReactNode {
  return (
    <>
      <CheckboxGroup
        name="programs"
        label="Programs"
        options={Object.entries(PROGRAM_LABELS)}
        checked={programs}
        className="col-span-full"
      />
      <SelectField name="status" label="Status" options={Object.entries(STATUS_LABELS)} />
      <TextField name="aid_start" label="Aid start" type="date" />
      <TextField name="aid_end" label="Aid end" type="date" />
    </>
  );
}
