import {
  type FieldType,
  code,
  count,
  ssn,
  text,
  textWithSsn,
} from "@/lib/core/records/field-types";
import { Layout, type Values, field, section } from "@/lib/core/records/layout";
import { day, unlessZeros } from "../sves/field-types";
import { SVES_STATE } from "../sves/state-codes";
import { QUARTERS_CONDITION, QUARTER_PATTERN } from "./codes";

export const FIRST_YEAR = 1937;

/** The record has no room for a later one. */
export const LAST_YEAR = 2025;

/** Each character's place is its quarter, so leading blanks stay. */
const year: FieldType<string> = { ...code(QUARTER_PATTERN), parse: (raw) => raw.trimEnd() };

const years = Array.from({ length: LAST_YEAR - FIRST_YEAR + 1 }, (_, index) => {
  const name = String(FIRST_YEAR + index);
  return [name, field(85 + 4 * index, 88 + 4 * index, name, year)] as const;
});

/** SVES/SOLQ Manual, section 8E. */
export const QUARTERS_LAYOUT = new Layout({
  name: "40-quarters response",
  length: 440,
  shape: {
    request: section("Whose history", {
      verifiedSsn: field(1, 9, "SSN that SSA verified", ssn),
      ssn: field(10, 18, "SSN sent", ssn),
      lastName: field(19, 31, "Last name sent", text),
      firstName: field(32, 41, "First name sent", text),
      middleInitial: field(42, 42, "Middle initial sent", text),
      birthDate: field(43, 50, "Birth date sent", day),
      stateCode: field(51, 53, "State agency", code(SVES_STATE)),
      stateData: field(54, 75, "State's reference", textWithSsn),
    }),
    early: section("Before 1951", {
      minimum: field(76, 77, "Fewest quarters, 1937 to 1950", count),
      maximum: field(78, 79, "Most quarters, 1937 to 1950", count),
      railroadMonths: field(80, 82, "Months of railroad work, 1937 to 1946", count),
    }),
    condition: field(83, 84, "Condition", unlessZeros(code(QUARTERS_CONDITION))),
    years: section("Quarters", Object.fromEntries(years)),
  },
  filler: [],
});

export type QuartersResponse = Values<typeof QUARTERS_LAYOUT.shape>;
