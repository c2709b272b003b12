import { maskSsns } from "@/lib/core/values/ssn";
import { meaningOf } from "./code-table";
import { type ColumnType, type ReadContext, looseName } from "./column-types";
import { type DescribedField, type FieldProblem, Invalid } from "./value-type";

export interface Column<T, Required extends boolean = boolean> {
  label: string;
  type: ColumnType<T>;
  required: Required;
  /** Headers that mean this column, besides its key and its label. */
  aliases: readonly string[];
}

export interface Columns {
  readonly [key: string]: Column<unknown>;
}

/** A row as read. A blank optional cell is null. */
export type Row<C extends Columns> = {
  [K in keyof C]: C[K] extends Column<infer T, infer Required>
    ? Required extends true
      ? T
      : T | null
    : never;
};

/** Trimmed text by column key. A blank cell is "", and a column the file lacks has no key. */
export type Cells = Record<string, string>;

export function required<T>(
  label: string,
  type: ColumnType<T>,
  aliases: readonly string[] = [],
): Column<T, true> {
  return { label, type, required: true, aliases };
}

export function optional<T>(
  label: string,
  type: ColumnType<T>,
  aliases: readonly string[] = [],
): Column<T, false> {
  return { label, type, required: false, aliases };
}

const PLACEHOLDER = /^(?:unknown|n\/a|[\s\p{Pd}]+)$/iu;
const ZEROS = /^0[-0/ ]*$/;
const MISSING = new Invalid("is blank");

/** What other systems write in place of a blank. */
export function isPlaceholder(cell: string): boolean {
  return PLACEHOLDER.test(cell);
}

function parseCell(
  column: Column<unknown>,
  cell: string | undefined,
  context: ReadContext,
): unknown {
  if (!cell) return column.required ? MISSING : null;
  if (column.required) return column.type.parse(cell, context);
  const blank = isPlaceholder(cell) || (column.type.zerosMeanBlank && ZEROS.test(cell));
  return blank ? null : column.type.parse(cell, context);
}

function describeOther(header: string, cell: string): DescribedField {
  const holdsSsn = /ssn|socialsecurityn/.test(looseName(header)) || maskSsns(cell) !== cell;
  return {
    label: header,
    section: "Other columns",
    kind: holdsSsn ? "ssn" : "text",
    value: cell === "" || isPlaceholder(cell) ? null : cell,
  };
}

/** The columns of one source: they drive header matching, reading and the "all fields" view. */
export class Table<C extends Columns = Columns> {
  readonly name: string;
  readonly columns: C;
  /** Whether unknown columns stay in `Cells`, under their header text. */
  readonly keepOtherColumns: boolean;
  private readonly entries: readonly [key: string, column: Column<unknown>][];
  private readonly keysByName: ReadonlyMap<string, string>;

  constructor(table: { name: string; columns: C; keepOtherColumns?: boolean }) {
    this.name = table.name;
    this.columns = table.columns;
    this.keepOtherColumns = table.keepOtherColumns ?? false;
    this.entries = Object.entries(table.columns);
    // Later entries win, so a key is never taken for another column's label or alias.
    const names = [
      ...this.entries.flatMap(([key, { aliases }]) => aliases.map((name) => [name, key] as const)),
      ...this.entries.map(([key, { label }]) => [label, key] as const),
      ...this.entries.map(([key]) => [key, key] as const),
    ];
    this.keysByName = new Map(names.map(([name, key]) => [looseName(name), key]));
  }

  /** The key of the column that a header names, apart from case, spaces and punctuation. */
  keyOf(header: string): string | undefined {
    return this.keysByName.get(looseName(header));
  }

  /** A cell that cannot be read is null, and is a problem: trust `values` only without any. */
  read(cells: Cells, context: ReadContext): { values: Row<C>; problems: FieldProblem[] } {
    const values: Record<string, unknown> = {};
    const problems: FieldProblem[] = [];
    for (const [key, column] of this.entries) {
      const value = parseCell(column, cells[key], context);
      if (value instanceof Invalid) {
        problems.push({ field: key, message: `${column.label} ${value.reason}.` });
      }
      values[key] = value instanceof Invalid ? null : value;
    }
    return { values: values as Row<C>, problems };
  }

  describe(cells: Cells, context: ReadContext): DescribedField[] {
    const values: Record<string, unknown> = this.read(cells, context).values;
    const known = this.entries.map(([key, { label, type }]) => {
      const value = values[key] === null ? null : type.toJson(values[key]);
      const meaning = type.table && value !== null ? meaningOf(type.table, value) : undefined;
      return { label, section: this.name, kind: type.kind, value, meaning };
    });
    if (!this.keepOtherColumns) return known;
    const others = Object.entries(cells).filter(([key]) => !Object.hasOwn(this.columns, key));
    return [...known, ...others.map(([header, cell]) => describeOther(header, cell))];
  }
}
