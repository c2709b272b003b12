import type { FileFormat, Origin } from "@/lib/core/records/file-format";
import type { Preview } from "@/lib/files/mappings/preview-mapping";

// A mapping while it is being typed: everything is text, and anything may be blank.

export interface ColumnDraft {
  from: Origin["from"] | "";
  header: string;
  start: string;
  end: string;
  value: string;
  format: string;
}

export interface Draft {
  layout: FileFormat["layout"];
  skipFirst: string;
  skipLast: string;
  recordLength: string;
  columns: Record<string, ColumnDraft>;
}

export const LAYOUT_LABELS: Record<Draft["layout"], string> = {
  headers: "Header row (CSV, TSV, XLSX)",
  positions: "Fixed positions",
};

export const UNASSIGNED: ColumnDraft = {
  from: "",
  header: "",
  start: "",
  end: "",
  value: "",
  format: "",
};

function columnDraftOf(origin: Origin): ColumnDraft {
  const typed = Object.entries(origin).map(([name, value]) => [name, String(value ?? "")]);
  return { ...UNASSIGNED, ...Object.fromEntries(typed) };
}

export function draftOf(format?: FileFormat): Draft {
  const columns = Object.entries(format?.columns ?? {});
  return {
    layout: format?.layout ?? "headers",
    skipFirst: String(format?.skipFirst ?? 0),
    skipLast: String(format?.skipLast ?? 0),
    recordLength: String(format?.recordLength ?? ""),
    columns: Object.fromEntries(columns.map(([key, origin]) => [key, columnDraftOf(origin)])),
  };
}

/** Starts an untouched draft off with the headers that need no explaining. */
export function withKnownHeaders(draft: Draft, headers: Preview["headers"]): Draft {
  const known = headers.flatMap(({ name, key }) =>
    key ? [[key, { ...UNASSIGNED, from: "header", header: name }]] : [],
  );
  const isUntouched = Object.keys(draft.columns).length === 0;
  return isUntouched && known.length > 0 ? { ...draft, columns: Object.fromEntries(known) } : draft;
}

function isFilledIn({ from, start, end, value }: ColumnDraft): boolean {
  if (from === "positions") return start !== "" && end !== "" && Number(end) >= Number(start);
  return from !== "constant" || value.trim() !== "";
}

function originOf({ from, header, start, end, value, format }: ColumnDraft): object {
  if (from === "constant") return { from, value };
  const place = from === "header" ? { header } : { start: Number(start), end: Number(end) };
  return { from, ...place, ...(format && { format }) };
}

/** What the server checks. A preview passes over the columns that are only half typed. */
export function formatOf(draft: Draft, { forPreview = false } = {}): object {
  const columns = Object.entries(draft.columns)
    .filter(([, column]) => column.from !== "" && (!forPreview || isFilledIn(column)))
    .map(([key, column]) => [key, originOf(column)]);
  const isFixed = draft.layout === "positions";
  return {
    layout: draft.layout,
    skipFirst: isFixed ? Number(draft.skipFirst) : 0,
    skipLast: Number(draft.skipLast),
    ...(isFixed && draft.recordLength !== "" && { recordLength: Number(draft.recordLength) }),
    columns: Object.fromEntries(columns),
  };
}
