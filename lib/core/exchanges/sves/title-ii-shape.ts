import { AGENCIES } from "@/lib/core/exchanges/ssa/agencies";
import { BIC } from "@/lib/core/exchanges/ssa/bic";
import { CATEGORY_OF_ASSISTANCE, DIRECT_DEPOSIT, SEX } from "@/lib/core/exchanges/ssa/common-codes";
import { cents, code, count, ssn, text } from "@/lib/core/records/field-types";
import { type Span, type Values, field, repeating, section } from "@/lib/core/records/layout";
import { NAMED_PART_A_PAYER, NAMED_PART_B_PAYER } from "./codes/premium-payers";
import {
  BASE_BENEFIT_FORMULA,
  BENEFIT_CREDITED,
  BLACK_LUNG_STATUS,
  COMBINED_CHECK,
  CROSS_REFERENCE_KIND,
  DUAL_ENTITLEMENT_KIND,
  DUAL_ENTITLEMENT_STATUS,
  PART_A_OPTION,
  PART_B_OPTION,
  PAYMENT_CENTER,
  PROOF_OF_AGE,
  RAILROAD_STATUS,
  SCHEDULED_PAYMENT,
} from "./codes/title-ii";
import { TITLE_II_PAYMENT_STATUS } from "./codes/title-ii-status";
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

/** Social Security and Medicare, in response types 2 and 4. SVES/SOLQ Manual, section 8B. */
export const TITLE_II_SHAPE = {
  claim: section("Social Security claim", {
    account: field(157, 165, "Claim account number", ssn),
    bic: field(166, 168, "Type of beneficiary", code(BIC)),
    firstEntitled: field(378, 383, "First entitled", month),
    currentlyEntitled: field(384, 389, "Current entitlement began", month),
    disabilityOnset: field(503, 510, "Disability began", day),
  }),
  payment: section("Social Security payment", {
    directDeposit: field(316, 316, "Direct deposit", code(DIRECT_DEPOSIT)),
    deferredUntil: field(317, 322, "Payments put off until", month),
    status: field(344, 345, "Payment status", code(TITLE_II_PAYMENT_STATUS)),
    suspendedOrEnded: field(390, 395, "Suspended or ended", month),
    netAmount: field(397, 402, "Net monthly benefit, if payable", cents),
  }),
  history: section("Social Security benefit history", {
    count: field(583, 584, "Number of benefit changes", count),
    entries: repeating(
      "Benefit change",
      { times: 8, stride: 13 },
      {
        monthDue: field(585, 590, "First month due", month),
        amount: field(591, 596, "Amount before deductions", cents),
        credited: field(597, 597, "Paid or not", code(BENEFIT_CREDITED)),
      },
    ),
  }),
  scheduledPayment: section("Social Security scheduled payment", {
    method: field(323, 323, "How it was made", code(SCHEDULED_PAYMENT)),
    month: field(324, 329, "Month processed", month),
    priorAmount: field(330, 336, "Amount for earlier months, paid that month", cents),
    currentAmount: field(337, 342, "Amount for that month, paid the month after", cents),
    combinedCheck: field(343, 343, "Combined check", code(COMBINED_CHECK)),
  }),
  person: section("Person on the Social Security record", {
    birthDate: field(346, 353, "Birth date", day),
    proofOfAge: field(354, 354, "Proof of age", code(PROOF_OF_AGE)),
    firstName: field(355, 364, "First name", text),
    middleInitial: field(365, 365, "Middle initial", text),
    lastName: field(366, 377, "Last name", text),
    sex: field(396, 396, "Sex", code(SEX)),
    ssn: field(486, 494, "Own SSN", ssn),
    deathDate: field(495, 502, "Date of death", day),
  }),
  address: section("Address on the Social Security record", {
    stateAndCounty: field(169, 173, "State and county", stateAndCounty),
    zip: field(174, 178, "ZIP code", digits),
    zipPlus4: field(179, 182, "ZIP+4", digits),
    lineCount: field(183, 183, "Number of address lines", count),
    lines: addressLines(184, 315),
  }),
  medicare: section("Medicare", {
    present: field(403, 403, "Has Medicare data", yesNo),
    partA: section("Medicare Part A (hospital)", {
      present: field(404, 404, "Has Part A data", yesNo),
      option: field(405, 405, "Part A enrollment", code(PART_A_OPTION)),
      start: field(406, 411, "Part A start", month),
      stop: field(412, 417, "Part A stop", month),
      premium: field(418, 422, "Part A premium", cents),
      hasPayer: field(423, 423, "Part A has another payer", yesNo),
      payer: field(424, 426, "Part A payer", unlessZeros(code(NAMED_PART_A_PAYER))),
      payerStart: field(427, 432, "Part A payer's first month", month),
      payerStop: field(433, 438, "Part A payer's last month", month),
    }),
    partB: section("Medicare Part B (medical)", {
      present: field(439, 439, "Has Part B data", yesNo),
      option: field(440, 440, "Part B enrollment", code(PART_B_OPTION)),
      start: field(441, 446, "Part B start", month),
      stop: field(447, 452, "First month without Part B", month),
      premium: field(453, 457, "Part B premium", cents),
      hasPayer: field(458, 458, "Part B has another payer", yesNo),
      payer: field(459, 461, "Part B payer", unlessZeros(code(NAMED_PART_B_PAYER))),
      payerStart: field(462, 467, "Part B payer's start", month),
      payerStop: field(468, 473, "Part B payer's stop", month),
    }),
  }),
  stateExchange: section("State that follows this claim", {
    agency: field(474, 476, "State agency on SSA's record", unlessZeros(code(AGENCIES))),
    category: field(477, 477, "Category of assistance", code(CATEGORY_OF_ASSISTANCE)),
  }),
  otherBenefits: section("Black lung and railroad benefits", {
    blackLungStatus: field(478, 478, "Black lung status", code(BLACK_LUNG_STATUS)),
    blackLungAmount: field(479, 484, "Black lung amount", cents),
    railroadStatus: field(485, 485, "Railroad claim", code(RAILROAD_STATUS)),
  }),
  crossReferences: section("Other numbers linked to this claim", {
    count: field(511, 511, "Number of cross-references", count),
    entries: repeating(
      "Cross-reference",
      { times: 5, stride: 12 },
      {
        // An SSN, except that kind C has a civil service number.
        number: field(512, 520, "Number", packedSsns),
        bic: field(521, 522, "Type of beneficiary", code(BIC)),
        kind: field(523, 523, "Kind", code(CROSS_REFERENCE_KIND)),
      },
    ),
  }),
  dualEntitlement: section("Benefit on a second account", {
    account: field(572, 580, "Other claim's account number", ssn),
    bic: field(581, 582, "Other claim's type of beneficiary", code(BIC)),
    entitled: field(689, 694, "Entitled on the other claim", month),
    baseBenefit: field(695, 700, "Other claim's base benefit (PIA)", cents),
    retirementAmount: field(701, 706, "Other claim's retirement amount", cents),
    largerFullAmount: field(707, 712, "Larger benefit, in full", cents),
    largerExcessAmount: field(713, 718, "Larger benefit, part above the smaller", cents),
    smallerFullAmount: field(719, 724, "Smaller benefit, in full", cents),
    smallerReducedAmount: field(725, 730, "Smaller benefit, reduced for age", cents),
    status: field(731, 731, "Status of the two benefits", code(DUAL_ENTITLEMENT_STATUS)),
    paymentCenter: field(732, 732, "Other claim's payment center", code(PAYMENT_CENTER)),
    kind: field(733, 733, "Kind of dual entitlement", code(DUAL_ENTITLEMENT_KIND)),
    formula: field(734, 734, "Other claim's formula", code(BASE_BENEFIT_FORMULA)),
    secondFormula: field(735, 735, "Other claim's second formula code", text),
    eligibilityYear: field(736, 739, "Year eligible on the other claim", digits),
  }),
};

export const TITLE_II_FILLER: readonly Span[] = [[740, 839]];

export type TitleII = Values<typeof TITLE_II_SHAPE>;
