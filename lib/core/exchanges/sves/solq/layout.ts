import { BIC } from "@/lib/core/exchanges/ssa/bic";
import { day } from "@/lib/core/exchanges/sves/field-types";
import { SVES_STATE } from "@/lib/core/exchanges/sves/state-codes";
import { code, ssn, text, textWithSsn } from "@/lib/core/records/field-types";
import { type Draft, Layout, type Values, field, section } from "@/lib/core/records/layout";
import { SOLQ_ERROR } from "./codes";

// SVES/SOLQ Manual, sections 9B to 9D. One commarea goes to SSA and comes back, with an answer or
// an error written over it from position 71.

export const COMMAREA_LENGTH = 2570;

const query = section("What was asked", {
  transaction: field(1, 4, "Transaction", text),
  application: field(5, 5, "Application", text),
  stateCode: field(6, 8, "State agency", code(SVES_STATE)),
  askedBy: field(9, 28, "Who asked", text),
  ssn: field(29, 37, "SSN", ssn),
  claimAccount: field(38, 46, "Claim account number", ssn),
  bic: field(47, 49, "Type of beneficiary", code(BIC)),
  firstName: field(50, 54, "First name", text),
  middleInitial: field(55, 55, "Middle initial", text),
  lastName: field(56, 62, "Last name", text),
  birthDate: field(63, 70, "Birth date", day),
});

const stateData = field(2271, 2570, "State's reference, returned as sent", textWithSsn);

export const SOLQ_REQUEST_LAYOUT = new Layout({
  name: "SOLQ request",
  length: COMMAREA_LENGTH,
  shape: { query, agency: field(71, 75, "Agency identifier", text), stateData },
  filler: [[76, 2270]],
});

export const SOLQ_ERROR_LAYOUT = new Layout({
  name: "SOLQ error",
  length: COMMAREA_LENGTH,
  shape: {
    query,
    error: field(71, 74, "Error", code(SOLQ_ERROR)),
    message: field(75, 154, "SSA's message", textWithSsn),
    stateData,
  },
  filler: [[155, 2270]],
});

/** Holds an SVES response of any type, or an error. */
export const RESPONSE_AREA = { start: 71, end: 2270 };

export type SolqRequest = Values<typeof SOLQ_REQUEST_LAYOUT.shape>;
export type SolqRequestDraft = Draft<typeof SOLQ_REQUEST_LAYOUT.shape>;
