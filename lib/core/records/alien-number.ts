import type { ColumnType } from "./column-types";
import { Invalid } from "./value-type";

/** "A" and nine digits, from a number of 7, 8 or 9. Null when the text is no alien number. */
export function normalizeAlienNumber(text: string): string | null {
  const digits = /^A?(\d{7,9})$/i.exec(text.replace(/[\s#\p{Pd}]/gu, ""))?.[1];
  return digits && Number(digits) > 0 ? `A${digits.padStart(9, "0")}` : null;
}

/** "A" and eight digits, as the 1988 records hold it. Null for a number that needs all nine. */
export function inEightDigits(alienNumber: string): string | null {
  return alienNumber.startsWith("A0") ? `A${alienNumber.slice(2)}` : null;
}

export const alienNumber: ColumnType<string> = {
  kind: "ssn",
  zerosMeanBlank: true,
  parse: (cell) => normalizeAlienNumber(cell) ?? new Invalid("is not an A and 7, 8 or 9 digits"),
  toJson: String,
};
