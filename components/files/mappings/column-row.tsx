import type { ChangeEvent, ReactNode } from "react";
import { type Option, SelectField, TextField } from "@/components/ui/fields";
import { Td, Th } from "@/components/ui/table";
import { CELL_FORMATS } from "@/lib/core/records/cell-formats";
import type { ValueKind } from "@/lib/core/records/value-type";
import { distinct } from "@/lib/core/values/collections";
import type { TargetColumn } from "@/lib/files/mappings/view-mappings";
import type { ColumnDraft, Draft } from "./draft";

const HEADER_PREFIX = "header:";

const USUAL_FORMATS: Partial<Record<ValueKind, string>> = {
  date: "Usual: 2026-12-31 or 12/31/2026",
  money: "Usual: $1,234.50",
};

interface Control {
  name: string;
  label: ReactNode;
  value: string;
  onChange(event: ChangeEvent<HTMLInputElement | HTMLSelectElement>): void;
}

interface ColumnRowProps {
  column: TargetColumn;
  draft: ColumnDraft;
  layout: Draft["layout"];
  headers: string[];
  /** How the sample's first row is read. */
  example?: string | null;
  onChange(draft: ColumnDraft): void;
  onFocus(): void;
}

function originOptions({ column, draft, layout, headers }: ColumnRowProps): Option[] {
  const named = distinct([...headers, draft.header]).filter(Boolean);
  const inFile: Option[] =
    layout === "positions"
      ? [["positions", "Positions"]]
      : named.map((name) => [HEADER_PREFIX + name, name]);
  const constant: Option[] = column.kind === "ssn" ? [] : [["constant", "A fixed value"]];
  return [["", column.required ? "Choose…" : "Not in the file"], ...inFile, ...constant];
}

function formatOptions(kind: ValueKind, usual: string): Option[] {
  const fitting = Object.entries(CELL_FORMATS).filter(([, format]) => format.kind === kind);
  return [["", usual], ...fitting.map(([id, { label }]) => [id, label] as const)];
}

export function ColumnRow(props: ColumnRowProps): ReactNode {
  const { column, draft, example, onChange, onFocus } = props;
  const usual = USUAL_FORMATS[column.kind];

  function control(part: keyof ColumnDraft, label: string): Control {
    return {
      name: `columns.${column.key}.${part}`,
      label: <span className="sr-only">{`${column.label}: ${label}`}</span>,
      value: draft[part],
      onChange: (event) => onChange({ ...draft, [part]: event.target.value }),
    };
  }

  function chooseOrigin({ target: { value } }: ChangeEvent<HTMLSelectElement>): void {
    const header = value.startsWith(HEADER_PREFIX) ? value.slice(HEADER_PREFIX.length) : "";
    onChange({ ...draft, header, from: header ? "header" : (value as ColumnDraft["from"]) });
  }

  const position = { type: "number", min: 1, className: "w-20 shrink-0" };
  return (
    <tr onFocus={onFocus} className="focus-within:bg-canvas [&_label]:mb-0 [&>*]:py-1.5">
      <Th scope="row" nowrap>
        {column.label}
        {column.required && <span className="ml-1.5 text-xs font-normal text-muted">required</span>}
      </Th>
      <Td>
        <div className="flex gap-2">
          <SelectField
            {...control("from", "comes from")}
            className={props.layout === "positions" ? "w-38 shrink-0" : "w-56 shrink-0"}
            options={originOptions(props)}
            value={draft.from === "header" ? HEADER_PREFIX + draft.header : draft.from}
            onChange={chooseOrigin}
          />
          {draft.from === "positions" && (
            <>
              <TextField {...control("start", "first position")} {...position} placeholder="From" />
              <TextField {...control("end", "last position")} {...position} placeholder="To" />
            </>
          )}
          {draft.from === "constant" && (
            <TextField {...control("value", "value")} className="w-42 shrink-0" />
          )}
        </div>
      </Td>
      <Td>
        {usual && draft.from !== "" && draft.from !== "constant" && (
          <SelectField
            {...control("format", "format")}
            className="w-66"
            options={formatOptions(column.kind, usual)}
          />
        )}
      </Td>
      <Td className="w-full max-w-0 min-w-32 truncate tabular-nums">{example}</Td>
    </tr>
  );
}
