"use client";

import { type ComponentProps, type ReactNode, useState } from "react";
import { Checkbox, CheckboxGroup } from "@/components/ui/fields";
import { PROGRAM_LABELS } from "@/lib/core/rules/programs";
import type { ImportOptions } from "@/lib/partners/contracts/import-options";
import type { Source } from "@/lib/partners/contracts/source";

const FULL_MEANS: Record<string, string> = {
  caseload: "It lists everyone. Whoever it leaves out is closed.",
  income: "It lists all present income. What it leaves out has ended.",
};

function Choice({
  label,
  means,
  ...box
}: { label: string; means: string } & ComponentProps<"input">): ReactNode {
  const words = (
    <>
      <span className="font-medium">{label}.</span> <span className="text-muted">{means}</span>
    </>
  );
  return <Checkbox label={words} {...box} />;
}

interface ChoiceFieldsProps {
  source: Pick<Source, "id" | "choices">;
  chosen?: ImportOptions;
  /** Only a person who has looked at a file can force it, so a feed cannot. */
  canForce?: boolean;
}

/** The ways of loading that a source offers. Give it the source as its key, so that none carries over. */
export function ChoiceFields({ source, chosen = {}, canForce }: ChoiceFieldsProps): ReactNode {
  const { id, choices } = source;
  const [full, setFull] = useState(chosen.full ?? false);
  const [somePrograms, setSomePrograms] = useState(chosen.programs !== undefined);
  if (choices.length === 0) return null;
  return (
    <fieldset className="col-span-full space-y-1">
      <legend className="mb-1 text-[13px] font-medium">How to load it</legend>
      {choices.includes("full") && (
        <Choice
          name="full"
          label="Full file"
          means={FULL_MEANS[id] ?? "What it leaves out has ended."}
          checked={full}
          onChange={(event) => setFull(event.target.checked)}
        />
      )}
      {full && canForce && (
        <div className="pl-6">
          <Choice
            name="force"
            label="Force it"
            means="Take it even if it looks cut short, or is older than the last one."
          />
        </div>
      )}
      {choices.includes("programs") && (
        <Choice
          name="somePrograms"
          label="Only some programs"
          means="The others stay as they are, whatever it says of them."
          checked={somePrograms}
          onChange={(event) => setSomePrograms(event.target.checked)}
        />
      )}
      {somePrograms && (
        <CheckboxGroup
          name="programs[]"
          label={<span className="sr-only">Programs that it speaks for</span>}
          options={Object.entries(PROGRAM_LABELS)}
          checked={chosen.programs}
          className="pl-6"
        />
      )}
      {choices.includes("history") && (
        <Choice
          name="history"
          label="History"
          means="Its matches were worked before Matchdesk. They are stored and shown, and raise no alerts."
          defaultChecked={chosen.history}
        />
      )}
    </fieldset>
  );
}
