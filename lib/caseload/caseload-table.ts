import { USERNAME_RULE, normalizeUsername } from "@/lib/access/username";
import {
  type ColumnType,
  birthDay,
  day,
  looseName,
  oneOf,
  ssn,
  text,
  yesNo,
} from "@/lib/core/records/column-types";
import { dobColumn, personColumns } from "@/lib/core/records/person-columns";
import { type Row, Table, optional, required } from "@/lib/core/records/table";
import { type FieldProblem, Invalid } from "@/lib/core/records/value-type";
import type { MemberStatus } from "@/lib/core/rules/programs";
import { isPlaceholderSsn } from "@/lib/core/values/ssn";
import { STATE_NAMES } from "@/lib/core/values/states";
import { LONGEST_ID, identifier, personIdColumn, secretNumber } from "./identifiers";
import { anyPrograms, programs } from "./programs-column";

export const SEX_LABELS = { F: "Female", M: "Male", X: "Another sex", U: "Not known" };
export type Sex = keyof typeof SEX_LABELS;

export const REPORTING_LABELS = { simplified: "Simplified", change: "Change reporting" };
export type SnapReporting = keyof typeof REPORTING_LABELS;

const sex = oneOf<Sex>({
  F: ["female", "2"],
  M: ["male", "1"],
  X: ["nonbinary", "other"],
  U: ["unk", "not known", "0", "9"],
});

const status = oneOf<MemberStatus>({
  active: [
    "a",
    "ac",
    "act",
    "open",
    "o",
    "approved",
    "eligible",
    "certified",
    "current",
    "ongoing",
  ],
  "spend-down": ["sd", "share of cost"],
  suspended: ["s", "susp", "suspense"],
  pending: ["p", "pe", "pend", "applied", "applicant", "application"],
  // "I" is left out: it means inactive in some systems and ineligible in others.
  ineligible: ["inelig", "excluded", "disqualified", "sanctioned"],
  closed: [
    "c",
    "cl",
    "close",
    "inactive",
    "t",
    "term",
    "terminated",
    "d",
    "disc",
    "discontinued",
    "denied",
    "withdrawn",
    "ended",
    "expired",
    "cancelled",
    "canceled",
  ],
});

const reporting = oneOf<SnapReporting>({
  simplified: ["simplified reporting"],
  change: ["change reporting"],
});

const username: ColumnType<string> = {
  kind: "text",
  parse: (cell) => normalizeUsername(cell) ?? new Invalid(`must be a user name: ${USERNAME_RULE}`),
  toJson: String,
};

/** An odd address is no reason to leave a person out, so text that cannot be tidied is kept. */
function tidied(maxLength: number, tidy: (cell: string) => string): ColumnType<string> {
  const plain = text(maxLength);
  return { ...plain, parse: (cell, context) => plain.parse(tidy(cell), context) };
}

const POSTAL_CODES = new Map(
  Object.entries(STATE_NAMES).flatMap(([code, name]) => [
    [looseName(code), code],
    [looseName(name), code],
  ]),
);

const state = tidied(40, (cell) => POSTAL_CODES.get(looseName(cell)) ?? cell);
const zip = tidied(20, (cell) => /^(\d{3,5})(?:\.0+)?$/.exec(cell)?.[1]?.padStart(5, "0") ?? cell);
const name = text(100);

const ownSsn: ColumnType<string | null> = {
  ...ssn,
  parse(cell, context) {
    const digits = ssn.parse(cell, context);
    return typeof digits === "string" && isPlaceholderSsn(digits) ? null : digits;
  },
  toJson: String,
};

const otherNumber = secretNumber(30);

export const caseNumberColumn = required("Case number", identifier(LONGEST_ID), [
  "case",
  "case no",
  "case num",
  "case id",
]);

export const caseColumns = {
  office: optional("Office", name, ["office name", "local office"]),
  worker: optional("Worker", username, ["worker id", "caseworker"]),
  address: optional("Address", text(), ["street", "street address", "address 1", "address line 1"]),
  city: optional("City", name),
  state: optional("State", state),
  zip: optional("ZIP code", zip, ["postal code"]),
  language: optional("Language", name, ["preferred language", "primary language"]),
  snap_reporting: optional("SNAP reporting", reporting, ["reporting", "reporting type"]),
  next_review: optional("Next review", day, ["next review date", "review date"]),
  certified_on: optional("Certified on", day, ["certification date", "cert date"]),
  phone: optional("Phone", text(40), ["phone number", "telephone"]),
};

export const identityColumns = {
  last_name: required("Last name", name, personColumns.last_name.aliases),
  first_name: optional("First name", name, personColumns.first_name.aliases),
  middle_name: optional("Middle name", name, ["middle", "middle initial", "mi"]),
  dob: required("Date of birth", birthDay, dobColumn.aliases),
  sex: optional("Sex", sex, ["gender"]),
  ssn: optional("SSN", ownSsn, personColumns.ssn.aliases),
  claim_number: optional("Claim number", otherNumber, ["ssa claim number", "claim no"]),
  alien_number: optional("Alien number", otherNumber, ["a number", "uscis number"]),
  student: optional("Student", yesNo),
  protected: optional("Protected", yesNo),
};

export const participationColumns = {
  programs: required("Programs", programs, ["program"]),
  status: optional("Status", status),
  aid_start: optional("Aid start", day, ["aid start date", "eligibility start"]),
  aid_end: optional("Aid end", day, ["aid end date", "eligibility end"]),
};

export const caseloadTable = new Table({
  name: "Caseload",
  columns: {
    case_number: caseNumberColumn,
    person_id: personIdColumn,
    ...identityColumns,
    ...participationColumns,
    programs: required("Programs", anyPrograms, participationColumns.programs.aliases),
    ...caseColumns,
    replaces: optional("Replaces", identifier(LONGEST_ID), [
      "replaces id",
      "old person id",
      "merged from",
    ]),
  },
});

export type CaseloadRow = Row<typeof caseloadTable.columns>;

export function participationProblems(
  row: Pick<CaseloadRow, "aid_start" | "aid_end">,
): FieldProblem[] {
  const backwards = row.aid_start && row.aid_end && row.aid_end < row.aid_start;
  return backwards ? [{ field: "aid_end", message: "Aid end is before aid start." }] : [];
}
