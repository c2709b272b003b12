import type { Actor } from "@/lib/access/actor";
import type { Permission } from "@/lib/access/roles";
import { toDecimal } from "@/lib/core/values/money";
import type { ExportRow } from "@/lib/platform/export-rows";
import type { Labels } from "@/lib/platform/labelled-workbook";

/** A list that can leave the product as JSON, CSV or XLSX. It never holds an SSN. */
export interface Export {
  permission: Permission;
  columns: readonly string[];
  /** Columns of "1234.50" text, which a spreadsheet gets as numbers. */
  moneyColumns: readonly string[];
  /** For the labelled workbook. Without it, the words are made from the names. */
  labels?(actor: Actor, query: Readonly<Record<string, unknown>>): Promise<Labels>;
  /** Only what is in the actor's scope. A report takes its filter from `query`. */
  rows(actor: Actor, query: Readonly<Record<string, unknown>>): AsyncIterable<ExportRow[]>;
}

export function withDecimals(row: ExportRow, moneyColumns: readonly string[]): ExportRow {
  const amounts = moneyColumns.flatMap((key) =>
    typeof row[key] === "number" ? [[key, toDecimal(row[key])]] : [],
  );
  return { ...row, ...Object.fromEntries(amounts) };
}
