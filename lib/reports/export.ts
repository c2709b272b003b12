import type { Actor } from "@/lib/access/actor";
import type { Permission } from "@/lib/access/roles";
import { toDecimal } from "@/lib/core/values/money";
import type { ExportRow } from "@/lib/platform/export-rows";

/** A list that can leave the product as JSON, CSV or XLSX. It never holds an SSN. */
export interface Export {
  permission: Permission;
  columns: readonly string[];
  /** Columns of "1234.50" text, which a spreadsheet gets as numbers. */
  moneyColumns: readonly string[];
  /** Only what is in the actor's scope. A report takes its filter from `query`. */
  rows(actor: Actor, query: Readonly<Record<string, unknown>>): AsyncIterable<ExportRow[]>;
}

export function withDecimals(row: ExportRow, moneyColumns: readonly string[]): ExportRow {
  const amounts = moneyColumns.flatMap((key) =>
    typeof row[key] === "number" ? [[key, toDecimal(row[key])]] : [],
  );
  return { ...row, ...Object.fromEntries(amounts) };
}
