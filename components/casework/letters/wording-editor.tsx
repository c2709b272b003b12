"use client";

import { type ReactNode, useState } from "react";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { DetailsList } from "@/components/ui/details-list";
import { TextArea, TextField } from "@/components/ui/fields";
import { type Values, fillWording, placeholdersOf } from "@/lib/casework/letters/content";
import type { WordingView } from "@/lib/casework/letters/wordings";
import { LETTER_KINDS, PLACEHOLDERS } from "@/lib/core/rules/letter-kinds";
import { changeWordingAction } from "./actions";
import { LetterPreview } from "./letter-preview";

const SAMPLE: Values = {
  ...Object.fromEntries(Object.keys(PLACEHOLDERS).map((name) => [name, `[${name}]`])),
  matches: ["[matches]"],
  proof: ["[proof]"],
  changes: ["[changes]"],
};

export function WordingEditor({ kind, language, edited, ...saved }: WordingView): ReactNode {
  const [wording, setWording] = useState(saved);
  const sample = { letterhead: ["[Letterhead]"], recipient: ["[Name and address]"], reference: [] };
  const needs: readonly string[] = LETTER_KINDS[kind].needs;
  return (
    <div className="grid items-start gap-4 lg:grid-cols-2">
      <Card title={edited ? "Your agency's wording" : "The built-in wording"}>
        <ActionForm action={changeWordingAction}>
          <input type="hidden" name="kind" value={kind} />
          <input type="hidden" name="language" value={language} />
          <TextField
            name="title"
            label="Title"
            lang={language}
            value={wording.title}
            onChange={({ target }) => setWording({ ...wording, title: target.value })}
          />
          <TextArea
            name="body"
            label="Text"
            lang={language}
            rows={18}
            hint="Each line is a paragraph. Start it with “# ” for a heading, “- ” for a bullet, or “___ ” for a line to fill in."
            value={wording.body}
            onChange={({ target }) => setWording({ ...wording, body: target.value })}
          />
          <div className="flex gap-2">
            <SubmitButton>Save</SubmitButton>
            {edited && (
              <SubmitButton name="restore" variant="secondary">
                Go back to the built-in wording
              </SubmitButton>
            )}
          </div>
        </ActionForm>
      </Card>
      <div className="space-y-4">
        <LetterPreview content={{ language, ...sample, ...fillWording(wording, SAMPLE) }} />
        <Card title="What Matchdesk fills in">
          <DetailsList
            details={placeholdersOf(kind).map((name) => [
              `{${name}}`,
              PLACEHOLDERS[name] + (needs.includes(name) ? " (required)" : ""),
            ])}
          />
        </Card>
      </div>
    </div>
  );
}
