"use client";

import { type ReactNode, useState } from "react";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { FileField, SelectField, TextField } from "@/components/ui/fields";
import { Table, Th } from "@/components/ui/table";
import { useHydrated } from "@/components/ui/use-hydrated";
import { FULL_NAME_KEY, GIVEN_NAMES } from "@/lib/core/records/file-format";
import type { ActionResult } from "@/lib/entry/web/action-result";
import type { MappingForm } from "@/lib/files/mappings/view-mappings";
import { saveMappingAction } from "./actions";
import { ColumnRow } from "./column-row";
import { type Draft, UNASSIGNED, draftOf, formatOf, isFullName, withKnownHeaders } from "./draft";
import { LayoutFields } from "./layout-fields";
import { NumberedSample } from "./numbered-sample";
import { PreviewCard } from "./preview-card";
import { Ruler } from "./ruler";
import { MAPPINGS_URL } from "./urls";
import { usePreview } from "./use-preview";

/** The sample stays in view while columns are assigned, on a screen with room for both. */
const PINNED = "top-0 z-10 [@media(min-height:700px)]:sticky";

export function MappingEditor({ sources, saved }: MappingForm): ReactNode {
  const [source, setSource] = useState(saved?.source ?? sources[0]!.id);
  const [draft, setDraft] = useState(() => draftOf(saved?.format));
  const [sample, setSample] = useState<File>();
  const [focused, setFocused] = useState("");
  const hydrated = useHydrated();
  const preview = usePreview(sample, source, draft, (headers) =>
    setDraft((current) => withKnownHeaders(current, headers)),
  );
  const { columns } = sources.find(({ id }) => id === source)!;
  const inFullName = (key: string): boolean =>
    key in GIVEN_NAMES && isFullName(draft.columns[FULL_NAME_KEY]);
  const assigned = columns.filter(({ key }) => draft.columns[key]?.from || inFullName(key));
  const lacking = columns.filter((column) => column.required && !assigned.includes(column));
  const change = (changes: Partial<Draft>): void => setDraft({ ...draft, ...changes });

  function save(form: FormData): Promise<ActionResult> {
    const name = form.get("name");
    return saveMappingAction({ id: saved?.id, source, name, format: formatOf(draft) });
  }

  return (
    <ActionForm action={save} label="Mapping">
      <Card title="The file">
        <fieldset disabled={!hydrated} className="grid grid-cols-2 gap-3 lg:grid-cols-4">
          <TextField name="name" label="Name" maxLength={60} defaultValue={saved?.name} />
          <SelectField
            name="source"
            label="Kind of file"
            options={sources.map(({ id, label }) => [id, label])}
            disabled={saved !== null}
            value={source}
            onChange={(event) => {
              setSource(event.target.value);
              change({ columns: {} });
            }}
          />
          <FileField
            name="sample"
            label="Sample file"
            hint="Only its start is read, and none of it is stored."
            className="col-span-2"
            onChange={(event) => setSample(event.target.files?.[0])}
          />
          <LayoutFields draft={draft} onChange={change} />
        </fieldset>
      </Card>
      {draft.layout === "positions" && preview && preview.lines.length > 0 && (
        <Card
          title="Sample"
          description="A # stands for a digit of a long number. The column you are typing in is marked."
          className={PINNED}
        >
          <Ruler lines={preview.lines} column={draft.columns[focused]} />
        </Card>
      )}
      {draft.layout === "numbers" && preview && preview.numbered.length > 0 && (
        <Card title="Sample" className={PINNED}>
          <NumberedSample rows={preview.numbered} column={draft.columns[focused]} />
        </Card>
      )}
      <Card flush title="Columns" className="[&_:is(input,select,button)]:scroll-mt-80">
        <Table
          label="Columns"
          head={
            <>
              <Th>Column</Th>
              <Th>Comes from</Th>
              <Th>Format</Th>
              <Th>First row</Th>
            </>
          }
        >
          {columns.map((column) => (
            <ColumnRow
              key={column.key}
              column={column}
              draft={draft.columns[column.key] ?? UNASSIGNED}
              layout={draft.layout}
              headers={preview?.headers.map(({ name }) => name) ?? []}
              inFullName={inFullName(column.key)}
              unlisted={preview?.unlisted[column.key]}
              example={preview?.rows[0]?.values[column.key]}
              onChange={(next) => change({ columns: { ...draft.columns, [column.key]: next } })}
              onFocus={() => setFocused(column.key)}
            />
          ))}
        </Table>
      </Card>
      <PreviewCard
        preview={preview}
        columns={assigned}
        lacking={lacking.map(({ label }) => label)}
      />
      <div className="flex justify-end gap-2">
        <ButtonLink href={MAPPINGS_URL}>Cancel</ButtonLink>
        <SubmitButton>Save mapping</SubmitButton>
      </div>
    </ActionForm>
  );
}
