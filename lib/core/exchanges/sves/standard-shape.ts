import { BIC } from "@/lib/core/exchanges/ssa/bic";
import { CATEGORY_OF_ASSISTANCE, SEX } from "@/lib/core/exchanges/ssa/common-codes";
import { type FieldType, code, ssn, text, textWithSsn } from "@/lib/core/records/field-types";
import { type Span, type Values, field, section } from "@/lib/core/records/layout";
import { STATE_COMMUNICATION } from "./codes/request";
import {
  ERROR_CONDITION,
  IDENTITY_DISCREPANCY,
  RECORD_TYPE,
  TITLE_STATUS,
  VERIFICATION,
} from "./codes/verification";
import { day, packedSsns, unlessZeros } from "./field-types";
import { SVES_STATE } from "./state-codes";

/** A full stop or a low-value byte means the same as a blank: verification was never reached. */
const verificationCode: FieldType<string> = {
  ...code(VERIFICATION),
  parse: (raw) => (raw === "." || raw === "\0" ? null : raw),
};

const discrepancy = code(IDENTITY_DISCREPANCY);

/** The first 156 positions of every response. SVES/SOLQ Manual, section 8A. */
export const STANDARD_SHAPE = {
  request: section("What was asked", {
    ssn: field(1, 9, "SSN sent", ssn),
    claimAccount: field(10, 18, "Claim account number sent", ssn),
    bic: field(19, 21, "Type of beneficiary sent", code(BIC)),
    lastName: field(22, 40, "Last name sent", text),
    middleInitial: field(41, 41, "Middle initial sent", text),
    firstName: field(42, 53, "First name sent", text),
    birthDate: field(54, 61, "Birth date sent", day),
    sex: field(62, 62, "Sex sent", code(SEX)),
    stateCode: field(63, 65, "State agency", code(SVES_STATE)),
    category: field(66, 66, "Category of assistance sent", code(CATEGORY_OF_ASSISTANCE)),
    bendexAction: field(67, 69, "BENDEX action", code(STATE_COMMUNICATION)),
    stateData: field(70, 91, "State's reference", textWithSsn),
  }),
  response: section("SSA's answer", {
    date: field(92, 99, "Date of the answer", day),
    error: field(100, 102, "Error in the request", unlessZeros(code(ERROR_CONDITION))),
    recordType: field(154, 154, "Type of answer", code(RECORD_TYPE)),
    titleIIStatus: field(155, 155, "Social Security record", code(TITLE_STATUS)),
    titleXVIStatus: field(156, 156, "SSI record", code(TITLE_STATUS)),
  }),
  verification: section("SSN verification", {
    titleIIDiscrepancy: field(103, 103, "Difference from the Social Security record", discrepancy),
    titleXVIDiscrepancy: field(104, 104, "Difference from the SSI record", discrepancy),
    code: field(108, 108, "Verification result", verificationCode),
    data: field(109, 153, "SSNs or date that SSA has", packedSsns),
  }),
};

export const STANDARD_FILLER: readonly Span[] = [[105, 107]];

export type SvesStandard = Values<typeof STANDARD_SHAPE>;
