import type { ReactNode } from "react";
import { SelectField, TextField } from "@/components/ui/fields";
import type { FileFormat } from "@/lib/core/records/file-format";
import { type Draft, LAYOUT_LABELS } from "./draft";

const SEPARATOR_LABELS: Record<NonNullable<FileFormat["separator"]>, string> = {
  ",": "Comma",
  ";": "Semicolon",
  "\t": "Tab",
  "|": "Pipe |",
  "~": "Tilde ~",
  "^": "Caret ^",
};

interface LayoutProps {
  draft: Draft;
  onChange(changes: Partial<Draft>): void;
}

export function LayoutFields({ draft, onChange }: LayoutProps): ReactNode {
  const { layout } = draft;
  const numberField = (
    name: "skipFirst" | "skipLast" | "recordLength" | "columnCount",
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
        value={layout}
        onChange={({ target }) =>
          onChange({ layout: target.value as Draft["layout"], columns: {} })
        }
      />
      {layout !== "headers" && numberField("skipFirst", "Header lines to skip")}
      {numberField("skipLast", "Trailer lines to skip")}
      {layout === "positions" &&
        numberField("recordLength", "Record length", "Only if there are no line ends")}
      {layout === "numbers" && (
        <div className="grid grid-cols-2 gap-3">
          <SelectField
            name="separator"
            label="Separator"
            options={[["", "Detect"], ...Object.entries(SEPARATOR_LABELS)]}
            value={draft.separator}
            onChange={({ target }) => onChange({ separator: target.value })}
          />
          {numberField("columnCount", "Columns in a row", "Blank: detect")}
        </div>
      )}
    </>
  );
}
