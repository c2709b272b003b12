import type { FileFormat, Origin } from "@/lib/core/records/file-format";
import { NAME_ORDERS } from "@/lib/core/records/split-name";
import type { Preview } from "@/lib/files/mappings/preview-mapping";

// A mapping while it is being typed: everything is text, and anything may be blank.

export interface CodeDraft {
  code: string;
  means: string;
  /** Chosen on purpose, so that a meaning that was forgotten is never saved as a blank. */
  blank: boolean;
}

/** The `format` of a column that translates codes. */
export const CODES = "codes";

export interface ColumnDraft {
  from: Origin["from"] | "";
  header: string;
  start: string;
  end: string;
  number: string;
  value: string;
  /** A date or amount format, the order of a full name, or `CODES`. */
  format: string;
  codes: CodeDraft[];
}

export interface Draft {
  layout: FileFormat["layout"];
  skipFirst: string;
  skipLast: string;
  recordLength: string;
  separator: string;
  columnCount: string;
  columns: Record<string, ColumnDraft>;
}

export const LAYOUT_LABELS: Record<Draft["layout"], string> = {
  headers: "Header row (CSV, TSV, XLSX)",
  numbers: "No header (CSV, TSV, XLSX)",
  positions: "Fixed positions",
};

export const UNASSIGNED: ColumnDraft = {
  from: "",
  header: "",
  start: "",
  end: "",
  number: "",
  value: "",
  format: "",
  codes: [],
};

export function isFullName(column: ColumnDraft | undefined): boolean {
  return isInFile(column) && NAME_ORDERS.some((order) => order === column?.format);
}

export function isInFile(column: ColumnDraft | undefined): boolean {
  return column !== undefined && column.from !== "" && column.from !== "constant";
}

function columnDraftOf(origin: Origin): ColumnDraft {
  if (origin.from === "constant") return { ...UNASSIGNED, ...origin };
  const { format, fullName, codes, ...place } = origin;
  const typed = Object.entries(place).map(([name, value]) => [name, String(value)]);
  return {
    ...UNASSIGNED,
    ...Object.fromEntries(typed),
    format: codes ? CODES : (fullName ?? format ?? ""),
    codes: (codes ?? []).map((each) => ({ ...each, blank: each.means === "" })),
  };
}

export function draftOf(format?: FileFormat): Draft {
  const columns = Object.entries(format?.columns ?? {});
  return {
    layout: format?.layout ?? "headers",
    skipFirst: String(format?.skipFirst ?? 0),
    skipLast: String(format?.skipLast ?? 0),
    recordLength: String(format?.recordLength ?? ""),
    separator: format?.separator ?? "",
    columnCount: String(format?.columnCount ?? ""),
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

function isFilledIn({ from, start, end, number, value }: ColumnDraft): boolean {
  if (from === "number") return number !== "";
  if (from === "positions") return start !== "" && end !== "" && Number(end) >= Number(start);
  return from !== "constant" || value.trim() !== "";
}

function placeOf({ from, header, start, end, number }: ColumnDraft): object {
  if (from === "header") return { header };
  return from === "number"
    ? { number: Number(number) }
    : { start: Number(start), end: Number(end) };
}

function codesOf({ codes }: ColumnDraft, forPreview: boolean): object[] {
  return codes
    .map(({ code, means, blank }) => ({ code, means: blank ? "" : means.trim() || null }))
    .filter(({ code, means }) => !forPreview || (code.trim() !== "" && means !== null));
}

function originOf(column: ColumnDraft, forPreview: boolean): object {
  const { from, value, format } = column;
  if (from === "constant") return { from, value };
  const place = { from, ...placeOf(column) };
  if (format === CODES) return { ...place, codes: codesOf(column, forPreview) };
  return { ...place, ...(format && { [isFullName(column) ? "fullName" : "format"]: format }) };
}

/** What the server checks. A preview passes over the columns that are only half typed. */
export function formatOf(draft: Draft, { forPreview = false } = {}): object {
  const columns = Object.entries(draft.columns)
    .filter(([, column]) => column.from !== "" && (!forPreview || isFilledIn(column)))
    .map(([key, column]) => [key, originOf(column, forPreview)]);
  const isFixed = draft.layout === "positions";
  const isNumbered = draft.layout === "numbers";
  return {
    layout: draft.layout,
    skipFirst: draft.layout === "headers" ? 0 : Number(draft.skipFirst),
    skipLast: Number(draft.skipLast),
    ...(isFixed && draft.recordLength !== "" && { recordLength: Number(draft.recordLength) }),
    ...(isNumbered && draft.separator !== "" && { separator: draft.separator }),
    ...(isNumbered && draft.columnCount !== "" && { columnCount: Number(draft.columnCount) }),
    columns: Object.fromEntries(columns),
  };
}
