import { type ColumnType, digitsOrText } from "@/lib/core/records/column-types";
import { required } from "@/lib/core/records/table";
import { Invalid } from "@/lib/core/records/value-type";
import { normalizeSsn } from "@/lib/core/values/ssn";

/** A number that is stored encrypted: a claim, alien or account number. */
export function secretNumber(maxLength: number): ColumnType<string> {
  return { ...digitsOrText(maxLength), kind: "ssn", zerosMeanBlank: true };
}

const PLACEHOLDER = /^(?:unknown|n\/?a|nan|null|none|[^\p{L}\p{N}]+)$/iu;

/** Rows are joined by it, so a placeholder would merge strangers. */
export function identifier(maxLength: number): ColumnType<string> {
  const plain = digitsOrText(maxLength);
  const placeholder = new Invalid("holds only a placeholder");
  return {
    ...plain,
    parse: (cell, context) => (PLACEHOLDER.test(cell) ? placeholder : plain.parse(cell, context)),
  };
}

export const LONGEST_ID = 64;

export const personIdColumn = required("Person id", identifier(LONGEST_ID), [
  "client id",
  "client number",
  "individual id",
  "member id",
  "person number",
  "recipient id",
]);

const GROUPED_NINE_DIGITS = /(?<!\d)\d{3}[ -]?\d{2}[ -]?\d{4}/;

/** The SSN that a case number would give away, if it were a member's: "900-12-3456A". */
export function ssnShapeIn(caseNumber: string): string | null {
  return normalizeSsn(GROUPED_NINE_DIGITS.exec(caseNumber)?.[0] ?? caseNumber);
}

export const CASE_NUMBER_IS_SSN =
  "Case number is the SSN of a person on the case. Case numbers show in web addresses, so use another.";
