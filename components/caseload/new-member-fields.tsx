"use client";

import { type ReactNode, useState } from "react";
import { SelectField, TextField } from "@/components/ui/fields";
import { FormSection } from "./form-sections";
import { type ParticipationDefaults, ParticipationFields } from "./participation-fields";
import { PersonFields } from "./person-fields";

const WHO = [
  ["new", "Someone new"],
  ["known", "Someone on another of my cases"],
] as const;

export function NewMemberFields({
  title,
  ...participation
}: { title?: string } & ParticipationDefaults): ReactNode {
  const [who, setWho] = useState("new");
  return (
    <FormSection title={title}>
      <p className="col-span-full text-[13px] text-muted">
        {who === "new"
          ? "A person id, last name, date of birth and program are required. Matches need the SSN."
          : "A person id and a program are required. The id is under their name on the other case."}
      </p>
      <TextField name="person_id" label="Person id" required />
      <SelectField
        name="who"
        label="This is"
        options={WHO}
        value={who}
        onChange={(event) => setWho(event.target.value)}
        className="sm:col-span-2"
      />
      {who === "new" && <PersonFields />}
      <ParticipationFields {...participation} />
    </FormSection>
  );
}
