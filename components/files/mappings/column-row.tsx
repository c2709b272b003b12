import clsx from "clsx";
import type { ChangeEvent, ReactNode } from "react";
import { type Option, SelectField, TextField } from "@/components/ui/fields";
import { Td, Th } from "@/components/ui/table";
import { CELL_FORMATS } from "@/lib/core/records/cell-formats";
import { FULL_NAME_KEY } from "@/lib/core/records/file-format";
import type { NameOrder } from "@/lib/core/records/split-name";
import type { ValueKind } from "@/lib/core/records/value-type";
import { distinct } from "@/lib/core/values/collections";
import type { UnlistedCodes } from "@/lib/files/mappings/sample-codes";
import type { TargetColumn } from "@/lib/files/mappings/view-mappings";
import { CodesEditor } from "./codes-editor";
import { CODES, type ColumnDraft, type Draft, isInFile } from "./draft";

const HEADER_PREFIX = "header:";

const USUAL_FORMATS: Partial<Record<ValueKind, string>> = {
  date: "Usual: 2026-12-31 or 12/31/2026",
  money: "Usual: $1,234.50",
};

const FULL_NAMES: Record<NameOrder, string> = {
  "last-first": "Full name: LAST, FIRST M",
  "first-last": "Full name: First M Last",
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
  /** Unless it is assigned, it is taken from the full name. */
  inFullName: boolean;
  unlisted?: UnlistedCodes;
  /** How the sample's first row is read. */
  example?: string | null;
  onChange(draft: ColumnDraft): void;
  onFocus(): void;
}

function placeOptions({ draft, layout, headers }: ColumnRowProps): Option[] {
  if (layout === "positions") return [["positions", "Positions"]];
  if (layout === "numbers") return [["number", "Column number"]];
  const named = distinct([...headers, draft.header]).filter(Boolean);
  return named.map((name) => [HEADER_PREFIX + name, name]);
}

function originOptions(props: ColumnRowProps): Option[] {
  const { column, inFullName } = props;
  const absent = inFullName ? "The full name" : "Not in the file";
  const constant: Option[] = column.kind === "ssn" ? [] : [["constant", "A fixed value"]];
  return [["", column.required ? "Choose…" : absent], ...placeOptions(props), ...constant];
}

/** Empty for a column that can be written in only one way. */
function formatOptions({ key, kind, takesCodes }: TargetColumn): Option[] {
  const others: Option[] = Object.entries(CELL_FORMATS)
    .filter(([, format]) => format.kind === kind)
    .map(([id, { label }]) => [id, label]);
  if (key === FULL_NAME_KEY) others.push(...Object.entries(FULL_NAMES));
  if (takesCodes) others.push([CODES, "Codes to translate"]);
  return others.length > 0 ? [["", USUAL_FORMATS[kind] ?? "As written"], ...others] : [];
}

export function ColumnRow(props: ColumnRowProps): ReactNode {
  const { column, draft, example, onChange, onFocus } = props;
  const formats = isInFile(draft) ? formatOptions(column) : [];
  const hasCodes = isInFile(draft) && draft.format === CODES;

  function control(part: Exclude<keyof ColumnDraft, "codes">, label: string): Control {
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
    <>
      <tr
        onFocus={onFocus}
        className={clsx(
          "focus-within:bg-canvas [&_label]:mb-0 [&>*]:py-1.5",
          hasCodes && "border-b-0",
        )}
      >
        <Th scope="row" nowrap>
          {column.label}
          {column.required && (
            <span className="ml-1.5 text-xs font-normal text-muted">required</span>
          )}
        </Th>
        <Td>
          <div className="flex gap-2">
            <SelectField
              {...control("from", "comes from")}
              className={props.layout === "headers" ? "w-56 shrink-0" : "w-40 shrink-0"}
              options={originOptions(props)}
              value={draft.from === "header" ? HEADER_PREFIX + draft.header : draft.from}
              onChange={chooseOrigin}
            />
            {draft.from === "positions" && (
              <>
                <TextField
                  {...control("start", "first position")}
                  {...position}
                  placeholder="From"
                />
                <TextField {...control("end", "last position")} {...position} placeholder="To" />
              </>
            )}
            {draft.from === "number" && (
              <TextField {...control("number", "column number")} {...position} />
            )}
            {draft.from === "constant" && (
              <TextField {...control("value", "value")} className="w-42 shrink-0" />
            )}
          </div>
        </Td>
        <Td>
          {formats.length > 0 && (
            <SelectField {...control("format", "format")} className="w-66" options={formats} />
          )}
        </Td>
        <Td className="w-full max-w-0 min-w-32 truncate tabular-nums">{example}</Td>
      </tr>
      {hasCodes && (
        <tr onFocus={onFocus}>
          <Td colSpan={4} className="pt-0">
            <CodesEditor
              column={column}
              codes={draft.codes}
              unlisted={props.unlisted}
              onChange={(codes) => onChange({ ...draft, codes })}
            />
          </Td>
        </tr>
      )}
    </>
  );
}
