"use client";

import { type ReactNode, useState } from "react";
import { type Option, SelectField, TextField } from "@/components/ui/fields";

export interface AskProps {
  personId: number;
  /** The claim number on the case, when there is one. */
  maskedClaimNumber?: string | null;
}

/** Says whom to ask about, and under which number. */
export function NumberFields({ personId, maskedClaimNumber }: AskProps): ReactNode {
  const [by, setBy] = useState("ssn");
  const onCase: Option[] = maskedClaimNumber ? [["claim", `Claim ${maskedClaimNumber}`]] : [];
  return (
    <div className="grid gap-3 sm:grid-cols-2">
      <input type="hidden" name="personId" value={personId} />
      <SelectField
        name="by"
        label="Ask by"
        value={by}
        onChange={(event) => setBy(event.target.value)}
        options={[["ssn", "SSN"], ...onCase, ["other", "Another claim number"]]}
        hint={by !== "ssn" && "A claim number finds only Social Security."}
      />
      {by === "other" && (
        <TextField name="claimNumber" label="Claim number" hint="Nine digits and the BIC." />
      )}
    </div>
  );
}
