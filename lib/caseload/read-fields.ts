import { type ColumnType, ssn } from "@/lib/core/records/column-types";
import { cleanCell } from "@/lib/core/records/raw-row";
import { type Columns, type Row, Table, optional } from "@/lib/core/records/table";
import { type FieldProblem, Invalid } from "@/lib/core/records/value-type";
import { type Day, yearOf } from "@/lib/core/values/day";
import { refuseFields } from "@/lib/core/values/input";
import { isPlaceholderSsn } from "@/lib/core/values/ssn";
import { identityColumns } from "./caseload-table";

/** What was typed into a form, under the names of the file's columns. */
export type Fields = Readonly<Record<string, string | undefined>>;

/** In a file, a short SSN has lost its zeros to a spreadsheet. In a form, it is a slip. */
const typedSsn: ColumnType<string> = {
  ...ssn,
  parse(cell, context) {
    if (/^\d{7,8}$/.test(cell)) return new Invalid("has fewer than nine digits");
    const digits = ssn.parse(cell, context);
    const isPlaceholder = typeof digits === "string" && isPlaceholderSsn(digits);
    return isPlaceholder
      ? new Invalid("is a placeholder. Leave it blank if there is none")
      : digits;
  },
};

export const typedIdentityColumns = { ...identityColumns, ssn: optional("SSN", typedSsn) };

/** Reads a form as a file's row is read, so that the two accept the same things. */
export function readFields<C extends Columns>(
  columns: C,
  fields: Fields,
  today: Day,
  check?: (values: Row<C>) => FieldProblem[],
): Row<C> {
  const cells = Object.keys(columns).map((key) => [key, cleanCell(String(fields[key] ?? ""))]);
  const table = new Table({ name: "Form", columns });
  const { values, problems } = table.read(Object.fromEntries(cells), { thisYear: yearOf(today) });
  const faults = [...problems, ...(check?.(values) ?? [])];
  if (faults.length === 0) return values;
  throw refuseFields(Object.fromEntries(faults.map(({ field, message }) => [field, message])));
}

/** A form never shows an encrypted number, so a blank leaves it alone. `remove` names those to clear. */
export function changesEncrypted(fields: Fields, column: string, typed: string | null): boolean {
  return typed !== null || String(fields.remove).split(",").includes(column);
}
