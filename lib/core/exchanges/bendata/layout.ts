import type { CodeTable } from "@/lib/core/records/code-table";
import { code, date, ssn, text, textWithSsn } from "@/lib/core/records/field-types";
import { Layout, type Values, field } from "@/lib/core/records/layout";
import { REQUEST_ROUTE } from "../bendex/codes";
import { AGENCIES } from "../ssa/agencies";
import { BIC } from "../ssa/bic";
import { CATEGORY_OF_ASSISTANCE, SEX } from "../ssa/common-codes";
import { STATE_COMMUNICATION } from "../sves/codes/request";

const BENDATA_EARNINGS: CodeTable = {
  name: "Earnings request in BENDATA",
  citation: "BENDEX Handbook 1.060",
  codes: { B: "Benefits (BENDEX) and earnings (BEER)", E: "Earnings (BEER) only" },
};

const day = date("MMDDCCYY");

/** BENDEX Handbook 1.060. The file has no header and no trailer. */
export const bendataRecord = new Layout({
  name: "BENDATA record",
  length: 80,
  shape: {
    ssn: field(1, 9, "SSN or claim account number", ssn),
    bic: field(10, 11, "Type of beneficiary", code(BIC)),
    earnings: field(12, 12, "Earnings request", code(BENDATA_EARNINGS)),
    lastName: field(13, 24, "Last name", text),
    firstName: field(25, 31, "First name", text),
    middleInitial: field(32, 32, "Middle initial", text),
    sex: field(33, 33, "Sex", code(SEX)),
    dob: field(34, 41, "Date of birth", day),
    agency: field(45, 47, "State agency", code(AGENCIES)),
    category: field(50, 50, "Category of assistance", code(CATEGORY_OF_ASSISTANCE)),
    route: field(51, 51, "How the request was sent", code(REQUEST_ROUTE)),
    diedOn: field(52, 59, "Date of death", day),
    action: field(60, 62, "BENDEX action", code(STATE_COMMUNICATION)),
    subcode: field(63, 66, "Requesting agency's subcode", text),
    controlData: field(68, 79, "State control data", textWithSsn),
  },
  filler: [
    [42, 44],
    [48, 49],
    [67, 67],
    [80, 80],
  ],
});

export type BendataValues = Values<typeof bendataRecord.shape>;
