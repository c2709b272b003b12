import type { CodeTable } from "./code-table";

/** Why a value could not be read. It never quotes the value, which might be an SSN. */
export class Invalid {
  constructor(readonly reason: string) {}
}

/** Tells a screen how to present a value. Every `ssn` is masked. */
export type ValueKind = "text" | "ssn" | "number" | "money" | "date" | "code";

/** What fixed-width fields and table columns have in common. */
export interface ValueType<T> {
  kind: ValueKind;
  /** The value as it stands in JSON: `2026-11-02`, `1234.50`. */
  toJson(value: T): string;
  table?: CodeTable;
}

export interface FieldProblem {
  field: string;
  message: string;
}

/** One field of one record, ready for `decode` or an "all fields" view. */
export interface DescribedField {
  label: string;
  section: string;
  kind: ValueKind;
  value: string | null;
  meaning?: string;
  /** Positions, in fixed-width records. */
  start?: number;
  end?: number;
}
