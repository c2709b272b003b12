import { DIRECT_DEPOSIT, SEX } from "@/lib/core/exchanges/ssa/common-codes";
import { COUNTRIES } from "@/lib/core/exchanges/ssa/countries";
import {
  type FieldType,
  cents,
  code,
  count,
  ssn,
  text,
  textWithSsn,
} from "@/lib/core/records/field-types";
import { type Span, type Values, field, repeating, section } from "@/lib/core/records/layout";
import * as claim from "./codes/ssi-claim";
import * as means from "./codes/ssi-means";
import * as payments from "./codes/ssi-payments";
import * as person from "./codes/ssi-person";
import { SSI_PAYMENT_STATUS } from "./codes/ssi-status";
import { SSI_TRANSACTION } from "./codes/ssi-transactions";
import {
  addressLines,
  day,
  digits,
  month,
  packedSsns,
  stateAndCounty,
  unlessZeros,
  yesNo,
} from "./field-types";
import { STATE_NUMBER } from "./state-codes";

const paymentStatus = code(SSI_PAYMENT_STATUS);
const eligibility = code(claim.ELIGIBILITY);
const livingArrangement = code(person.LIVING_ARRANGEMENT);

/** Each character's place is its quarter, so leading blanks stay. */
const quarterFlags: FieldType<string> = { ...text, parse: (raw) => raw.trimEnd() };

/** SSI, at its positions in response type 3. SVES/SOLQ Manual, section 8C. */
export const TITLE_XVI_SHAPE = {
  payment: section("SSI payment", {
    status: field(211, 213, "Payment status", paymentStatus),
    statusSince: field(214, 219, "In this status since", month),
    directDeposit: field(380, 380, "Direct deposit", code(DIRECT_DEPOSIT)),
    date: field(1077, 1084, "Payment date", day),
    federalAmount: field(1085, 1091, "Federal amount", cents),
    stateAmount: field(1092, 1098, "State supplement", cents),
    overOrUnderpaid: field(1294, 1294, "Over or underpaid", code(payments.OVER_OR_UNDERPAYMENT)),
    previousFederalAmount: field(1329, 1333, "Federal amount in the last payment run", cents),
    previousStateAmount: field(1334, 1338, "State supplement in the last payment run", cents),
    conditional: field(1339, 1339, "Conditional payment", code(payments.CONDITIONAL_PAYMENT)),
  }),
  history: section("SSI payment history", {
    count: field(1099, 1100, "Number of payment changes", count),
    entries: repeating(
      "Payment change",
      { times: 8, stride: 24 },
      {
        date: field(1101, 1108, "Date", day),
        federalAmount: field(1109, 1115, "Federal amount", cents),
        stateAmount: field(1116, 1122, "State supplement", cents),
        type: field(1123, 1123, "Kind of payment", code(payments.SSI_PAYMENT_TYPE)),
        detail: field(1124, 1124, "Detail", code(payments.SSI_PAYMENT_DETAIL)),
      },
    ),
  }),
  current: section("SSI eligibility this month", {
    changed: field(1295, 1300, "Last changed", month),
    status: field(1302, 1304, "Latest payment status", paymentStatus),
    livingArrangement: field(1305, 1305, "Living arrangement", livingArrangement),
    stateLivingArrangement: field(
      1306,
      1306,
      "Living arrangement for the state supplement",
      code(person.STATE_LIVING_ARRANGEMENT),
    ),
    stateAndCounty: field(1307, 1311, "State and county now responsible", stateAndCounty),
    supplementCategory: field(1312, 1312, "Kind of supplement", code(payments.SUPPLEMENT_CATEGORY)),
    federal: field(1341, 1341, "Federal SSI", eligibility),
    optionalSupplement: field(1342, 1342, "Optional state supplement", eligibility),
    mandatorySupplement: field(1343, 1343, "Mandatory state supplement", eligibility),
  }),
  person: section("Person on the SSI record", {
    ssn: field(175, 183, "Own SSN", ssn),
    recipientType: field(184, 185, "Kind of recipient", code(person.RECIPIENT_TYPE)),
    birthDate: field(194, 201, "Birth date", day),
    deathDate: field(202, 209, "Date of death", day),
    deathSource: field(210, 210, "Death reported by", code(person.DEATH_SOURCE)),
    sex: field(221, 221, "Sex", code(SEX)),
    race: field(222, 222, "Race", code(person.RACE)),
    otherName: field(228, 233, "Other name", text),
    firstName: field(234, 243, "First name", text),
    middleInitial: field(244, 244, "Middle initial", text),
    lastName: field(245, 263, "Last name", text),
    phone: field(288, 297, "Phone", digits),
    headOfHousehold: field(1314, 1314, "Head of household", code(person.HEAD_OF_HOUSEHOLD)),
    student: field(1316, 1316, "Student under 22", yesNo),
  }),
  otherSsns: section("Other SSNs on the SSI record", {
    correction: field(220, 220, "SSN correction", code(person.SSN_CORRECTION)),
    count: field(875, 875, "Number of other SSNs", count),
    entries: repeating("Other SSN", { times: 5, stride: 9 }, { ssn: field(876, 884, "SSN", ssn) }),
  }),
  citizenship: section("Citizenship on the SSI record", {
    status: field(299, 299, "Citizenship or status", code(person.CITIZENSHIP)),
    residentSince: field(300, 305, "In the U.S. since", month),
    country: field(306, 307, "Country of origin", code(COUNTRIES)),
  }),
  claim: section("SSI claim", {
    lastReviewed: field(167, 174, "Last redetermination", day),
    established: field(186, 193, "Record set up", day),
    eligibleFrom: field(266, 271, "Eligible from", month),
    applied: field(280, 287, "Applied", day),
    source: field(298, 298, "How the record began", code(claim.RECORD_SOURCE)),
    denialReason: field(310, 312, "Reason for denial", paymentStatus),
    denied: field(313, 320, "Denied", day),
    disabilityOnset: field(330, 337, "Disability or blindness began", day),
    disabilityDecision: field(338, 338, "Disability decision", code(claim.DISABILITY_DECISION)),
    stateCaseNumber: field(342, 363, "State's case number", textWithSsn),
    stateAndCounty: field(524, 528, "State and county responsible", stateAndCounty),
    office: field(529, 531, "SSA office", text),
    lastChange: field(1043, 1044, "Last change to the record", code(SSI_TRANSACTION)),
    lastChanged: field(1045, 1052, "Date of the last change", day),
  }),
  appeal: section("SSI appeal", {
    level: field(158, 158, "Level of appeal", code(claim.APPEAL_LEVEL)),
    date: field(159, 166, "Latest appeal action", day),
    decision: field(264, 265, "Result of the appeal", code(claim.APPEAL_DECISION)),
    decided: field(367, 374, "Appeal decided", day),
  }),
  medicaid: section("Medicaid on the SSI record", {
    effective: field(272, 279, "Medicaid start", day),
    otherCoverage: field(308, 308, "Other health coverage", code(claim.THIRD_PARTY_INSURANCE)),
    unpaidBills: field(309, 309, "Unpaid medical bills from the 3 months before", yesNo),
    eligibility: field(1313, 1313, "Medicaid eligibility", code(claim.MEDICAID_ELIGIBILITY)),
    workTests: field(1340, 1340, "Medicaid tests while working", code(claim.MEDICAID_TEST)),
  }),
  snap: section("SNAP on the SSI record", {
    interviewed: field(321, 326, "SNAP interview", month),
    application: field(327, 327, "SNAP application", code(claim.SNAP_APPLICATION)),
    recipient: field(328, 328, "SNAP status", code(claim.SNAP_RECIPIENT)),
  }),
  resources: section("Resources on the SSI record", {
    home: field(223, 223, "Home", code(means.HOME_RESOURCE)),
    vehicle: field(224, 224, "Vehicle", code(means.VEHICLE_RESOURCE)),
    insurance: field(225, 225, "Life insurance", code(means.INSURANCE_RESOURCE)),
    property: field(226, 226, "Property that brings income", code(means.PROPERTY_RESOURCE)),
    other: field(227, 227, "Other resources", code(means.OTHER_RESOURCE)),
  }),
  earnedIncome: section("Earnings on the SSI record", {
    wages: field(534, 539, "Gross wages expected in the month", cents),
    selfEmployment: field(540, 545, "Estimated net self-employment", cents),
    blindWorkExpenses: field(546, 551, "Work expenses of a blind person", cents),
    selfSupportExclusion: field(552, 557, "Set aside under a self-support plan", cents),
  }),
  unearnedIncome: section("Unearned income on the SSI record", {
    count: field(559, 559, "Number of unearned incomes", count),
    entries: repeating(
      "Unearned income",
      { times: 9, stride: 33 },
      {
        type: field(560, 560, "Kind", code(means.UNEARNED_INCOME_TYPE)),
        verification: field(561, 561, "Verification", code(means.UNEARNED_INCOME_VERIFICATION)),
        start: field(562, 567, "Start", month),
        stop: field(568, 573, "Stop", month),
        amount: field(574, 579, "Amount", cents),
        frequency: field(580, 580, "How often", code(means.UNEARNED_INCOME_FREQUENCY)),
        claimNumber: field(581, 592, "Claim number or note", packedSsns),
      },
    ),
  }),
  countableIncome: section("Income that SSI counts this month", {
    earned: field(1317, 1322, "Countable earnings", cents),
    unearned: field(1323, 1328, "Countable unearned income", cents),
    deemed: field(1344, 1349, "Income counted from another person", cents),
  }),
  budgetMonth: section("Month on which the SSI payment is based", {
    which: field(1301, 1301, "Budget month", code(means.BUDGET_MONTH)),
    livingArrangement: field(1350, 1350, "Living arrangement that month", livingArrangement),
    earned: field(1351, 1356, "Countable earnings that month", cents),
    unearned: field(1357, 1362, "Countable unearned income that month", cents),
    deemed: field(1363, 1368, "Income counted from another person that month", cents),
  }),
  payee: section("SSI payee", {
    hasRepresentative: field(858, 858, "Has a representative payee", yesNo),
    selected: field(859, 866, "Payee chosen", day),
    custody: field(867, 869, "Custody", code(person.CUSTODY)),
    competency: field(870, 870, "Competency and guardian", code(person.COMPETENCY)),
    type: field(871, 873, "Who receives the payment", code(person.PAYEE_TYPE)),
  }),
  mailingAddress: section("SSI payee's name and mailing address", {
    lineCount: field(382, 382, "Number of mailing address lines", count),
    lines: addressLines(383, 514),
    zip: field(515, 519, "Mailing ZIP code", digits),
    zipPlus4: field(520, 523, "Mailing ZIP+4", digits),
  }),
  homeAddress: section("Home address on the SSI record, if different", {
    lineCount: field(922, 922, "Number of home address lines", count),
    lines: addressLines(923, 1032),
    zip: field(1033, 1037, "Home ZIP code", digits),
    zipPlus4: field(1038, 1041, "Home ZIP+4", digits),
  }),
  advancePayment: section("Emergency advance of SSI", {
    present: field(1055, 1055, "Had an advance", yesNo),
    date: field(1056, 1063, "Date of the advance", day),
    amount: field(1064, 1068, "Amount of the advance", cents),
  }),
  interimAssistance: section("Aid given while SSI was pending", {
    status: field(1070, 1070, "Repayment to the state", code(payments.INTERIM_ASSISTANCE_STATUS)),
    stateAndCounty: field(1071, 1075, "State and county to repay", stateAndCounty),
  }),
  conversion: section("Move from a state program into SSI in 1974", {
    essentialPerson: field(157, 157, "Live-in caregiver", code(person.ESSENTIAL_PERSON)),
    rollback: field(340, 340, "Review of the state's disability decision", code(claim.ROLLBACK)),
    state: field(364, 365, "State the case came from", unlessZeros(code(STATE_NUMBER))),
    specialNeeds: field(366, 366, "State grant includes special needs", yesNo),
  }),
  quarters: section("Quarters on the SSI record", {
    flags: field(1369, 1468, "Y or N for each quarter, 1997 to 2021", quarterFlags),
  }),
};

const BLANK_POSITIONS = [329, 339, 341, 381, 558, 857, 874, 921, 1042, 1069, 1076, 1293, 1315];

export const TITLE_XVI_FILLER: readonly Span[] = [
  ...BLANK_POSITIONS.map((position): Span => [position, position]),
  [375, 379],
  [532, 533],
  [1053, 1054],
];

export type TitleXVI = Values<typeof TITLE_XVI_SHAPE>;
