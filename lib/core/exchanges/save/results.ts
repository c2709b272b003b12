import { alienNumber } from "@/lib/core/records/alien-number";
import { day, oneOf, text } from "@/lib/core/records/column-types";
import { dobColumn, personColumns } from "@/lib/core/records/person-columns";
import { type Row, Table, optional, required } from "@/lib/core/records/table";
import type { SaveResult, SaveStep } from "@/lib/core/rules/save/vocabulary";

const RESULTS: Record<SaveResult, string[]> = {
  verified: ["status verified", "match"],
  additional: ["institute additional verification", "institute secondary verification"],
  document: ["resubmit with docs", "resubmit document"],
  unverified: ["no status", "no match", "not found", "invalid alien number"],
};

const STEPS: Record<SaveStep, string[]> = {
  initial: ["primary", "1"],
  additional: ["secondary", "2"],
  document: ["third", "3"],
};

/** What SAVE says at any step, in a file or typed from its web site. */
export const answerColumns = {
  result: required("Result", oneOf(RESULTS), ["response"]),
  verification_number: optional("Verification number", text(40), ["case verification number"]),
  status: optional("Immigration status", text(), ["class of admission"]),
  employment: optional("Employment", text(), ["employment eligibility message"]),
  last_name: personColumns.last_name,
  first_name: personColumns.first_name,
  dob: dobColumn,
  country: optional("Country of birth", text()),
  entered: optional("Date of entry", day),
};

export const saveTable = new Table({
  name: "SAVE result",
  columns: {
    alien_number: required("Alien number", alienNumber, ["a number", "uscis number"]),
    step: optional("Step", oneOf(STEPS)),
    ...answerColumns,
  },
});

export type AnswerRow = Row<typeof answerColumns>;
