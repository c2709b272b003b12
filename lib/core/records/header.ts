import { Refusal } from "@/lib/core/values/refusal";
import { type RawRow, cleanCell } from "./raw-row";
import type { Table } from "./table";

/** How many rows, not counting blank ones, are searched for the header. */
export const HEADER_SEARCH_ROWS = 100;

/** What a row would mean as the header of a table. */
export interface Header {
  line: number;
  /** Its cells, up to the last that is not blank. */
  names: string[];
  /** The column key of each name that the table knows. */
  keys: (string | undefined)[];
  /** How many of the table's columns it names. */
  known: number;
  /** The keys of the required columns that it lacks. */
  missing: string[];
}

export function asHeader(row: RawRow, table: Table): Header {
  const cells = row.cells.map(cleanCell);
  const names = cells.slice(0, cells.findLastIndex(Boolean) + 1);
  const keys = names.map((name) => table.keyOf(name));
  const missing = Object.keys(table.columns).filter(
    (key) => table.columns[key]!.required && !keys.includes(key),
  );
  return { line: row.line, names, keys, known: new Set(keys.filter(Boolean)).size, missing };
}

export function isComplete(header: Header): boolean {
  return header.missing.length === 0 && header.known > 0;
}

/** Earlier ones win a tie. A title that merely says "SSN" loses to the real header below it. */
export function likeliest<T>(candidates: readonly T[], headerOf: (item: T) => Header): T {
  const rank = (header: Header): number =>
    isComplete(header) ? Math.min(header.known, 2) : -1 / (header.known + 1);
  return candidates.reduce((best, next) =>
    rank(headerOf(next)) > rank(headerOf(best)) ? next : best,
  );
}

/** The row most like a header. It may still lack columns. */
export function findHeader(rows: readonly RawRow[], table: Table): Header {
  const candidates = [{ line: 0, cells: [] }, ...rows.slice(0, HEADER_SEARCH_ROWS)];
  return likeliest(
    candidates.map((row) => asHeader(row, table)),
    (header) => header,
  );
}

function refuseUnusable(header: Header, table: Table): void {
  const { known, missing, keys } = header;
  const columns = `${missing.length === 1 ? "column" : "columns"} ${missing.join(", ")}`;
  if (known === 0) {
    const needs = missing.length > 0 ? ` It needs a header row with the ${columns}.` : "";
    throw new Refusal(`The file is not a table of ${table.name} records.${needs}`);
  }
  if (missing.length > 0) {
    throw new Refusal(`The file lacks the ${columns}, which ${table.name} files must have.`);
  }
  const second = keys.findIndex((key, at) => key !== undefined && keys.indexOf(key) < at);
  if (second >= 0) {
    const places = `columns ${keys.indexOf(keys[second]) + 1} and ${second + 1}`;
    throw new Refusal(
      `The file has two columns for ${keys[second]} (${places}). Remove or rename one of them.`,
    );
  }
}

/** The key in `Cells` for each position, if it is kept. Refuses a header that cannot be used. */
export function cellKeys(header: Header, table: Table): (string | undefined)[] {
  refuseUnusable(header, table);
  if (!table.keepOtherColumns) return header.keys;
  return header.names.map((name, at) => {
    const isOwnName = name !== "" && name !== "__proto__" && header.names.indexOf(name) === at;
    return header.keys[at] ?? (isOwnName ? name : `${name} (column ${at + 1})`.trim());
  });
}
