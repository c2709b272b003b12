import type { CodeTable } from "@/lib/core/records/code-table";
import { code, count, date, ssn, text, textWithSsn } from "@/lib/core/records/field-types";
import { Layout, type Values, field } from "@/lib/core/records/layout";
import { type Day, addMonths, monthOf } from "@/lib/core/values/day";
import { AGENCIES } from "../ssa/agencies";
import { SEX } from "../ssa/common-codes";

// The state's input file: CMS Pub. 100-24, chapter 3.

const RECORD_LENGTH = 120;

const BUY_IN_TRANSACTION: CodeTable = {
  name: "Buy-in transaction",
  citation: "CMS Pub. 100-24, chapter 3",
  codes: {
    "50": "Stop paying the premium",
    "51": "Stop paying the premium: no longer eligible",
    "53": "Stop paying the premium: the person died",
    "61": "Start paying the premium",
    "63": "Start paying the premium",
    "75": "Pay the premium for a period that has ended",
    "84": "Start paying the premium",
    "99": "Change the record",
  },
};

/** The transaction of an ordinary accretion. */
export const START_BUY_IN = "61";

const day = date("CCYYMMDD");
const month = date("CCYYMM");
const agency = field(73, 75, "State agency", code(AGENCIES));
const recordType = field(76, 76, "Record type", text);

export const buyInHeader = new Layout({
  name: "buy-in header",
  length: RECORD_LENGTH,
  shape: {
    mode: field(1, 4, "Production or test", text),
    createdOn: field(6, 13, "File created", day),
    agency,
    recordType,
  },
  filler: [
    [5, 5],
    [14, 72],
    [77, 120],
  ],
});

export const buyInRequest = new Layout({
  name: "buy-in request",
  length: RECORD_LENGTH,
  shape: {
    medicareNumber: field(1, 12, "Medicare number", textWithSsn),
    lastName: field(13, 36, "Last name", text),
    firstName: field(37, 51, "First name", text),
    middleInitial: field(52, 52, "Middle initial", text),
    sex: field(53, 53, "Sex", code(SEX)),
    dob: field(54, 61, "Date of birth", day),
    ssn: field(62, 70, "SSN", ssn),
    eligibilityCode: field(71, 72, "Buy-in eligibility code", text),
    agency,
    transaction: field(76, 77, "Transaction", code(BUY_IN_TRANSACTION)),
    effectiveMonth: field(83, 88, "Effective month", month),
    stopMonth: field(89, 94, "Last month of a closed period", month),
    personId: field(101, 120, "State's client id", textWithSsn),
  },
  filler: [
    [78, 82],
    [95, 100],
  ],
});

export const buyInTrailer = new Layout({
  name: "buy-in trailer",
  length: RECORD_LENGTH,
  shape: {
    agency,
    recordType,
    billMonth: field(82, 87, "Billing month", month),
    records: field(89, 95, "Number of records", count),
  },
  filler: [
    [1, 72],
    [77, 81],
    [88, 88],
    [96, 120],
  ],
});

interface BuyInFile {
  agency: string;
  createdOn: Day;
}

export function writeBuyInHeader({ test, ...file }: BuyInFile & { test: boolean }): string {
  return buyInHeader.write({ ...file, mode: test ? "TEST" : "PROD", recordType: "H" });
}

export function writeBuyInTrailer({ createdOn, ...file }: BuyInFile & { records: number }): string {
  const billMonth = addMonths(monthOf(createdOn), 2);
  return buyInTrailer.write({ ...file, billMonth, recordType: "T" });
}

export type BuyInRequestValues = Values<typeof buyInRequest.shape>;
