"use client";

import { type ReactNode, useState } from "react";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { FileField, SelectField, TextField } from "@/components/ui/fields";
import { Table, Th } from "@/components/ui/table";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { ActionResult } from "@/lib/entry/web/action-result";
import type { MappingForm } from "@/lib/files/mappings/view-mappings";
import { saveMappingAction } from "./actions";
import { ColumnRow } from "./column-row";
import {
  type Draft,
  LAYOUT_LABELS,
  UNASSIGNED,
  draftOf,
  formatOf,
  withKnownHeaders,
} from "./draft";
import { PreviewCard } from "./preview-card";
import { Ruler } from "./ruler";
import { MAPPINGS_URL } from "./urls";
import { usePreview } from "./use-preview";

interface LayoutProps {
  draft: Draft;
  onChange(changes: Partial<Draft>): void;
}

function LayoutFields({ draft, onChange }: LayoutProps): ReactNode {
  const isFixed = draft.layout === "positions";
  const numberField = (
    name: "skipFirst" | "skipLast" | "recordLength",
    label: string,
    hint?: string,
  ): ReactNode => (
    <TextField
      {...{ name, label, hint }}
      type="number"
      min={0}
      value={draft[name]}
      onChange={(event) => onChange({ [name]: event.target.value })}
    />
  );
  return (
    <>
      <SelectField
        name="layout"
        label="Layout"
        options={Object.entries(LAYOUT_LABELS)}
        value={draft.layout}
        onChange={({ target }) =>
          onChange({ layout: target.value as Draft["layout"], columns: {} })
        }
      />
      {isFixed && numberField("skipFirst", "Header lines to skip")}
      {numberField("skipLast", "Trailer lines to skip")}
      {isFixed && numberField("recordLength", "Record length", "Only if there are no line ends")}
    </>
  );
}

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
  const assigned = columns.filter(({ key }) => draft.columns[key]?.from);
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
          className="top-0 z-10 [@media(min-height:700px)]:sticky"
        >
          <Ruler lines={preview.lines} column={draft.columns[focused]} />
        </Card>
      )}
      <Card flush title="Columns" className="[&_:is(input,select)]:scroll-mt-80">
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
