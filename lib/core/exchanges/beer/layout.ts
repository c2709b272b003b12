import {
  type FieldType,
  cents,
  code,
  count,
  date,
  ssn,
  text,
  textWithSsn,
} from "@/lib/core/records/field-types";
import { Layout, type Values, field, repeating, section } from "@/lib/core/records/layout";
import type { Cents } from "@/lib/core/values/money";
import { REQUEST_ROUTE } from "../bendex/codes";
import { AGENCIES } from "../ssa/agencies";
import { BIC } from "../ssa/bic";
import { CATEGORY_OF_ASSISTANCE, SEX } from "../ssa/common-codes";
import { BIRTH_PROOF, CREDIT, ORIGIN, REMARKS, REPORT_TYPE } from "./codes";

/** For "no earnings" the handbook prints eight zeros in this field of nine. */
const compensation: FieldType<Cents> = {
  ...cents,
  parse: (raw) => (/^[0 ]+$/.test(raw) ? 0 : cents.parse(raw)),
};

const person = section("Person", {
  ssn: field(1, 9, "SSN in SSA's reply", ssn),
  lastName: field(12, 23, "Last name", text),
  firstName: field(24, 30, "First name", text),
  middleInitial: field(31, 31, "Middle initial", text),
  sex: field(32, 32, "Sex", code(SEX)),
  birthProof: field(39, 39, "Proof of birth", code(BIRTH_PROOF)),
  dob: field(88, 95, "Date of birth", date("MMDDCCYY")),
  secondSurname: field(96, 101, "Second surname", text),
});

const earnings = section("Earnings", {
  remark: field(72, 79, "Message from SSA", code(REMARKS)),
  processedOn: field(82, 87, "Processed by SSA", date("YYMMDD")),
  type: field(111, 112, "Kind of earnings", code(REPORT_TYPE)),
  year: field(113, 114, "Tax year", count),
  amount: field(115, 123, "Earnings", compensation),
  credit: field(124, 125, "Credit indicator", code(CREDIT)),
});

const employer = section("Employer", {
  // A self-employed person's own SSN can stand here.
  ein: field(102, 110, "Employer's EIN", textWithSsn),
  name: field(126, 155, "Employer", text),
  lineCount: field(156, 156, "Number of address lines", count),
  lines: repeating("Line", { times: 5, stride: 30 }, { text: field(157, 186, "Address", text) }),
});

const request = section("Our request", {
  agency: field(40, 42, "State agency", code(AGENCIES)),
  origin: field(43, 43, "Why the record was sent", code(ORIGIN)),
  category: field(44, 44, "Category of assistance", code(CATEGORY_OF_ASSISTANCE)),
  controlData: field(45, 56, "State control data", textWithSsn),
  subcode: field(57, 60, "Requesting agency's subcode", text),
  bic: field(61, 62, "Type of beneficiary we sent", code(BIC)),
  number: field(63, 71, "SSN or claim number we sent", textWithSsn),
  route: field(81, 81, "How the request was sent", code(REQUEST_ROUTE)),
});

/** BENDEX Handbook 1.315: what one employer reported for one person and tax year. */
export const beerRecord = new Layout({
  name: "BEER record",
  length: 310,
  shape: { person, earnings, employer, request },
  filler: [
    [10, 11],
    [33, 38],
    [80, 80],
    [307, 310],
  ],
});

export type BeerValues = Values<typeof beerRecord.shape>;
