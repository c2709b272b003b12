/** The codes of one field, each with its meaning in plain words. */
export interface CodeTable {
  name: string;
  /** Where the codes are published, such as "BENDEX Handbook 1.220". */
  citation: string;
  /** A key may stand for a family of codes (`CF nnn`) that `explain` spells out. */
  codes: Readonly<Record<string, string>>;
  /** Explains codes that carry data of their own. Tried when `codes` has no such key. */
  explain?: (code: string) => string | null;
}

export const UNKNOWN_CODE = "Unknown code";

export function meaningOf(table: CodeTable, code: string): string {
  const listed = Object.hasOwn(table.codes, code) ? table.codes[code] : undefined;
  return listed ?? table.explain?.(code) ?? UNKNOWN_CODE;
}
