import {
  type FieldType,
  cents,
  code,
  count,
  date,
  dimes,
  ssn,
  text,
  textWithSsn,
} from "@/lib/core/records/field-types";
import { Layout, type Values, field, repeating, section } from "@/lib/core/records/layout";
import type { Day, Month } from "@/lib/core/values/day";
import { AGENCIES } from "../ssa/agencies";
import { BIC } from "../ssa/bic";
import {
  CATEGORY_OF_ASSISTANCE,
  DIRECT_DEPOSIT,
  PART_A_PAYER,
  PART_B_PAYER,
  SEX,
} from "../ssa/common-codes";
import { COUNTRIES } from "../ssa/countries";
import * as codes from "./codes";
import { COMMUNICATION } from "./communication";
import * as medicare from "./medicare-codes";

const RECORD_LENGTH = 800;

const month = date("MMCCYY");
const day = date("MMDDCCYY");

/** Another claim's account. SSA allows letters here, so nothing in it sets a record aside. */
const otherAccount: FieldType<string> = {
  ...textWithSsn,
  parse: (raw) => (/^[0 ]+$/.test(raw) ? null : raw.trim()),
};

/** BENDEX Handbook 1.220. The blanks inside the constants ` A` and ` CK DUE ` count as filler. */
export const bendexHeader = new Layout({
  name: "BENDEX header",
  length: RECORD_LENGTH,
  shape: {
    headerLabel: field(1, 4, "Header label", text),
    fileName: field(5, 10, "File name", text),
    agencyLabel: field(12, 12, "Agency label", text),
    agency: field(13, 15, "State agency", code(AGENCIES)),
    runDate: field(17, 22, "Run date", date("MMDDYY")),
    checkDueLabel: field(24, 29, "Next payment label", text),
    checkDueMonth: field(31, 34, "Month of the next payment", date("MMYY")),
    fileType: field(36, 38, "File type", code(codes.FILE_TYPE)),
  },
  filler: [
    [11, 11],
    [16, 16],
    [23, 23],
    [30, 30],
    [35, 35],
    [39, 800],
  ],
});

export function writeBendexHeader({
  cola,
  ...file
}: {
  agency: string;
  runDate: Day;
  checkDueMonth: Month;
  cola: boolean;
}): string {
  return bendexHeader.write({
    ...file,
    headerLabel: "UHL1",
    fileName: "BENDEX",
    agencyLabel: "A",
    checkDueLabel: "CK DUE",
    fileType: cola ? "BRI" : null,
  });
}

const claim = section("Claim", {
  account: field(1, 9, "Claim account number", ssn),
  bic: field(10, 11, "Type of beneficiary", code(BIC)),
  oldBic: field(238, 239, "Earlier type of beneficiary", code(BIC)),
  paymentStatus: field(249, 250, "Payment status", code(codes.PAYMENT_STATUS)),
  initialEntitlement: field(251, 256, "First entitled", month),
  currentEntitlement: field(257, 262, "Current entitlement began", month),
  disabilityOnset: field(263, 268, "Disability began", month),
  communication: field(290, 297, "Message from SSA", code(COMMUNICATION)),
  processedOn: field(369, 374, "Processed by SSA", date("MMDDYY")),
});

const person = section("Person", {
  lastName: field(12, 31, "Last name", text),
  firstName: field(32, 46, "First name", text),
  middleName: field(47, 61, "Middle name", text),
  suffix: field(62, 65, "Suffix", text),
  sex: field(66, 66, "Sex", code(SEX)),
  ssn: field(240, 248, "SSN (may be unverified)", ssn),
  dob: field(272, 279, "Date of birth", day),
  birthProof: field(280, 280, "Proof of birth", code(codes.PROOF)),
  diedOn: field(281, 288, "Date of death", day),
  deathProof: field(289, 289, "Proof of death", code(codes.PROOF)),
  verifiedSsn: field(325, 333, "Verified SSN", ssn),
});

const payment = section("Payment", {
  directDeposit: field(214, 214, "Direct deposit", code(DIRECT_DEPOSIT)),
  effectiveMonth: field(301, 306, "Amounts in effect since", month),
  payable: field(307, 311, "Payable after deductions", dimes),
  gross: field(312, 316, "Gross benefit", dimes),
  net: field(317, 321, "Rounded benefit before the Part B premium", dimes),
  cycle: field(377, 377, "Payday", code(codes.PAYMENT_CYCLE)),
  retroactive: field(378, 384, "Back payment", cents),
});

const deductions = section("Deductions", {
  overpaymentEnds: field(385, 390, "Last month of overpayment recovery", month),
  overpayment: field(431, 435, "Withheld monthly for an overpayment", dimes),
  ssiOverpayment: field(436, 440, "Withheld for an SSI overpayment", dimes),
  garnishment: field(441, 445, "Withheld by court order", dimes),
  premiumAccount: field(334, 334, "Medicare premiums", code(medicare.PREMIUM_ACCOUNT)),
});

const payee = section("Payee and address", {
  lines: repeating(
    "Line",
    { times: 6, stride: 22 },
    {
      text: field(67, 88, "Payee name and address", text),
    },
  ),
  zip: field(199, 203, "ZIP code", text),
  county: field(209, 213, "State and county of residence", code(codes.STATE_AND_COUNTY)),
});

const otherClaims = section("Other claims", {
  dualAccount: field(335, 343, "Second claim's account number", otherAccount),
  dualBic: field(344, 345, "Second claim's type of beneficiary", code(BIC)),
  entitlements: field(346, 346, "Number of claims", code(codes.ENTITLEMENTS)),
  tripleAccount: field(347, 355, "Third claim's account number", otherAccount),
  tripleBic: field(356, 357, "Third claim's type of beneficiary", code(BIC)),
  crossReferenceAccount: field(358, 366, "Linked account number", otherAccount),
  crossReferenceBic: field(367, 368, "Linked account's type of beneficiary", code(BIC)),
});

const ssi = section("SSI", {
  changedIn: field(394, 399, "SSI started or stopped", month),
  status: field(400, 400, "SSI status", code(codes.SSI_STATUS)),
});

const railroad = section("Railroad retirement", {
  claimNumber: field(404, 414, "Railroad claim number", textWithSsn),
  status: field(415, 415, "Railroad claim status", code(codes.RAILROAD_STATUS)),
  start: field(416, 421, "Railroad benefit began", month),
  stop: field(422, 427, "Railroad benefit stopped", month),
});

/** In both parts the newest period has more fields than the two before it. */
const EARLIER_PERIODS = { times: 2, stride: 17 };

const partA = section("Medicare Part A (hospital)", {
  continuousSince: field(449, 454, "Part A without a break since", month),
  periods: field(455, 455, "Number of Part A periods", count),
  premium: field(456, 460, "Part A premium", dimes),
  start: field(464, 469, "Part A began", month),
  stop: field(470, 475, "First month without Part A", month),
  basis: field(476, 476, "Reason for Part A", code(medicare.PART_A_BASIS)),
  notCovered: field(477, 477, "Reason for no Part A", code(medicare.NOT_COVERED)),
  type: field(478, 478, "Type of Part A", code(medicare.PART_A_TYPE)),
  enrollment: field(479, 479, "How Part A began", code(medicare.PART_A_ENROLLMENT)),
  earlier: repeating("Earlier Part A period", EARLIER_PERIODS, {
    start: field(483, 488, "Began", month),
    stop: field(489, 494, "Ended", month),
    basis: field(495, 495, "Reason for coverage", code(medicare.PART_A_BASIS)),
    notCovered: field(496, 496, "Reason for no coverage", code(medicare.NOT_COVERED)),
  }),
  payer: field(517, 519, "Part A premium payer", code(PART_A_PAYER)),
  payerStart: field(520, 525, "Part A payer began paying", month),
  payerStop: field(526, 531, "Part A payer stopped paying", month),
  payerCategory: field(532, 532, "Kind of Part A payer", code(medicare.PART_A_PAYER_CATEGORY)),
});

const partB = section("Medicare Part B (medical)", {
  continuousSince: field(536, 541, "Part B without a break since", month),
  periods: field(542, 542, "Number of Part B periods", count),
  premium: field(543, 547, "Part B premium", dimes),
  start: field(551, 556, "Part B began", month),
  stop: field(557, 562, "First month without Part B", month),
  basis: field(563, 563, "Reason for Part B", code(medicare.PART_B_BASIS)),
  notCovered: field(564, 564, "Reason for no Part B", code(medicare.NOT_COVERED)),
  enrollment: field(565, 565, "How Part B began", code(medicare.PART_B_ENROLLMENT)),
  earlier: repeating("Earlier Part B period", EARLIER_PERIODS, {
    start: field(569, 574, "Began", month),
    stop: field(575, 580, "Ended", month),
    basis: field(581, 581, "Reason for coverage", code(medicare.PART_B_BASIS)),
    notCovered: field(582, 582, "Reason for no coverage", code(medicare.NOT_COVERED)),
  }),
  payer: field(603, 605, "Part B premium payer", code(PART_B_PAYER)),
  payerStart: field(606, 611, "Part B payer began paying", month),
  payerStop: field(612, 617, "Last month the Part B payer paid", month),
  payerCategory: field(618, 618, "Kind of Part B payer", code(medicare.PART_B_PAYER_CATEGORY)),
  reducedPremium: field(622, 626, "Reduced Part B premium", dimes),
  reducedPremiumStart: field(627, 632, "Reduced premium began", month),
  reducedPremiumStop: field(633, 638, "Reduced premium ended", month),
});

const citizenship = section("Citizenship", {
  periods: repeating(
    "Citizenship",
    { times: 3, stride: 15 },
    {
      start: field(639, 644, "Began", month),
      stop: field(645, 650, "Ended", month),
      country: field(651, 652, "Country", code(COUNTRIES)),
      proof: field(653, 653, "Proof of US citizenship", code(codes.CITIZENSHIP_PROOF)),
    },
  ),
});

const request = section("Our request", {
  agency: field(215, 217, "State agency", code(AGENCIES)),
  origin: field(218, 218, "Why the record was sent", code(codes.ORIGIN)),
  category: field(219, 219, "Category of assistance", code(CATEGORY_OF_ASSISTANCE)),
  route: field(220, 220, "How the request was sent", code(codes.REQUEST_ROUTE)),
  earnings: field(221, 221, "Earnings request", code(codes.EARNINGS_REQUEST)),
  // After an automatic buy-in this holds the SSN and a county code (handbook 1.130).
  controlData: field(222, 233, "State control data", textWithSsn),
  subcode: field(234, 237, "Requesting agency's subcode", text),
});

/** BENDEX Handbook 1.220. Periods of Medicare and citizenship run from newest to oldest. */
export const bendexRecord = new Layout({
  name: "BENDEX record",
  length: RECORD_LENGTH,
  shape: {
    claim,
    person,
    payment,
    deductions,
    payee,
    otherClaims,
    ssi,
    railroad,
    partA,
    partB,
    citizenship,
    request,
  },
  filler: [
    [204, 208],
    [269, 271],
    [298, 300],
    [322, 324],
    [375, 376],
    [391, 393],
    [401, 403],
    [428, 430],
    [446, 448],
    [461, 463],
    [480, 482],
    [497, 499],
    [514, 516],
    [533, 535],
    [548, 550],
    [566, 568],
    [583, 585],
    [600, 602],
    [619, 621],
    [684, 800],
  ],
});

export type BendexValues = Values<typeof bendexRecord.shape>;
