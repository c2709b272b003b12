"use client";

import { type ReactNode, useState } from "react";
import { Checkbox, SelectField, TextField } from "@/components/ui/fields";
import { RELATIONS } from "@/lib/core/quarters/vocabulary";
import type { QuartersView, RelativeView } from "@/lib/partners/quarters/view-quarters";

interface RelativeFieldsProps {
  relative?: RelativeView;
  members?: QuartersView["members"];
}

export function RelativeFields({ relative, members = [] }: RelativeFieldsProps): ReactNode {
  const [relation, setRelation] = useState<string>(relative?.relation ?? "spouse");
  const [memberId, setMemberId] = useState("");
  const day = (
    name: "dob" | "marriedOn" | "diedOn" | "consentOn" | "paperAskedOn",
    label: string,
    hint?: string,
  ): ReactNode => (
    <TextField type="date" {...{ name, label, hint }} defaultValue={relative?.[name] ?? ""} />
  );
  return (
    <div className="grid grid-cols-2 gap-3">
      <SelectField
        name="relation"
        label="Relationship"
        options={Object.entries(RELATIONS)}
        value={relation}
        onChange={(event) => setRelation(event.target.value)}
        hint={relation === "parent" && "By birth, or by adoption before the person turned 18."}
      />
      {members.length > 0 ? (
        <SelectField
          name="memberId"
          label="Who"
          options={[
            ["", "Someone not on the case"],
            ...members.map(({ id, name }) => [id, name] as const),
          ]}
          onChange={(event) => setMemberId(event.target.value)}
        />
      ) : (
        <div />
      )}
      {!memberId && (
        <>
          <TextField name="last_name" label="Last name" defaultValue={relative?.lastName} />
          <TextField
            name="first_name"
            label="First name"
            defaultValue={relative?.firstName ?? ""}
          />
          {day("dob", "Date of birth")}
          <TextField
            name="ssn"
            label="SSN"
            hint={relative?.ssnLastFour && `Blank keeps the one ending ${relative.ssnLastFour}.`}
          />
        </>
      )}
      {relation !== "parent" && (
        <>
          {day("marriedOn", relation === "spouse" ? "Married on" : "Married the parent on")}
          <div className="pt-7">
            <Checkbox
              name="divorced"
              label="The marriage ended in divorce"
              defaultChecked={relative?.divorced}
            />
          </div>
        </>
      )}
      {day("consentOn", "Consent signed on", "Form SSA-3288. Keep it in the case file.")}
      {day("diedOn", "Died on", "No consent is needed for someone who has died.")}
      {day(
        "paperAskedOn",
        "Form SSA-513 mailed on",
        "For a relative who refuses or cannot be found.",
      )}
    </div>
  );
}
