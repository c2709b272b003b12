import { tablesFrom } from "./table";

const table = tablesFrom("8B.2");

export const YES_NO = table("SVES yes or no", { Y: "Yes", N: "No" });

export const SCHEDULED_PAYMENT = table("How a scheduled payment was made", {
  P: "This month's amount was paid in a daily run",
  R: "This month's amount was paid in the monthly run",
});

export const COMBINED_CHECK = table("Combined check", {
  Y: "One check covers several people; this person's share is the net benefit",
  N: "The check is for this person alone",
});

export const PROOF_OF_AGE = table("Proof of age (SVES)", {
  A: "Stated, with no proof",
  B: "Birth or baptism record",
  C: "Other convincing evidence",
  F: "SSA had already established it",
  N: "Not proven",
  P: "Proven",
  Q: "Established some other way",
});

export const PART_A_OPTION = table("Medicare Part A enrollment (SVES)", {
  C: "Not covered: the disability ended",
  D: "Not covered: denied",
  E: "Covered, with no premium",
  F: "Not covered: the enrollment was not valid",
  G: "Covered: enrolled for good cause",
  H: "Not covered: does not qualify for free Part A, or did not sign up to pay for it",
  N: "Code no longer in use",
  P: "Handled by the Railroad Retirement Board",
  R: "Not covered: turned down free Part A",
  S: "Not covered: no longer qualifies through kidney disease",
  T: "Not covered: premiums went unpaid",
  W: "Not covered: withdrew from paid Part A",
  X: "Not covered: Social Security ended, with no change to Part B",
  Y: "Covered, with a premium",
});

export const PART_B_OPTION = table("Medicare Part B enrollment (SVES)", {
  C: "Not covered: the disability ended",
  D: "Not covered: denied",
  F: "Not covered: the enrollment was not valid",
  G: "Covered: enrolled for good cause",
  N: "Not covered on this claim: lives in Puerto Rico, or has a second claim",
  P: "Handled by the Railroad Retirement Board",
  R: "Not covered: turned it down",
  S: "Not covered: no longer qualifies through kidney disease",
  T: "Not covered: premiums went unpaid",
  W: "Not covered: withdrew",
  Y: "Covered",
});

/** SSA no longer keeps black lung data on this record (appendix J). */
const STALE = "(old data that may be wrong)";

export const BLACK_LUNG_STATUS = table("Black lung benefit status (SVES)", {
  D: `Ended by death ${STALE}`,
  E: `Entitled ${STALE}`,
  N: `Not being paid ${STALE}`,
  P: `Not yet decided ${STALE}`,
  T: `Ended, not by death ${STALE}`,
});

export const RAILROAD_STATUS = table("Railroad claim status (SVES)", {
  A: "Active",
  S: "Suspended",
  T: "Ended",
});

export const CROSS_REFERENCE_KIND = table("Kind of cross-referenced number", {
  A: "Possibly a duplicate SSN",
  C: "Civil service number (starts with A for own, F for survivor's, S for spouse's)",
  D: "A second earnings record",
  E: "An SSN on which a benefit runs at the same time",
  F: "Another SSN, found while a claim was processed",
  G: "Another SSN, found in SSA's review of military service and multiple numbers",
  H: "Another SSN, from a correction by SSA",
  I: "A pointer into SSA's client database",
  L: "A black lung claim that involves this person",
  M: "Another earnings record of this person",
  O: "An account on which this person does or may qualify",
  Q: "A note kept for Veterans Affairs",
  S: "An account on which this person did or may qualify as a spouse",
  U: "The account on which this person qualifies through kidney disease",
  V: "A second verified SSN of this person",
});

export const BENEFIT_CREDITED = table("Whether a monthly benefit was paid", {
  C: "Paid, or kept to repay an overpayment",
  N: "Not paid, or should not have been",
  E: "Not paid: pending or suspended",
});

export const DUAL_ENTITLEMENT_STATUS = table("Status of two benefits (SVES)", {
  "0": "Neither benefit is being paid",
  "1": "Only the smaller benefit is being paid",
  "2": "Only the larger benefit is being paid",
  "3": "Both benefits can be paid, in one check or two",
  "4": "The earner on whose account this person is a family member is working",
  "5": "The larger benefit is wholly offset by a government pension or workers' compensation",
  S: "Suspended: qualifies for the second benefit on paper only",
  T: "No longer has two benefits",
});

export const PAYMENT_CENTER = table(
  "SSA payment center of the other claim",
  Object.fromEntries(
    [..."ABCDEFGH"].flatMap((letter, index) => [
      [String(index + 1), `Payment center ${index + 1}`],
      [letter, `Payment center ${letter}, for a disabled earner's account`],
    ]),
  ),
);

export const DUAL_ENTITLEMENT_KIND = table("Kind of dual entitlement (SVES)", {
  "1": "Own benefit, and one as a family member or survivor",
  "2": "A survivor's benefit, and one as a family member",
  "3": "An insured benefit, and the special age-72 benefit",
  "4": "Three benefits",
});

export const BASE_BENEFIT_FORMULA = table("Formula for the base benefit", {
  A: "Special age-72 benefit",
  B: "Average monthly wage",
  C: "Special minimum",
  E: "Average monthly wage, figured at death",
  F: "Special minimum, figured at death",
  G: "Average monthly wage, the same in life and at death",
  H: "Special minimum, the same in life and at death",
  K: "Prorated for work in more than one country",
  L: "Average monthly earnings, adjusted for wage growth",
  M: "The minimum benefit, which was higher than earnings would give",
  N: "Guaranteed amount, newer method",
  O: "Guaranteed amount, older method",
  S: "Guaranteed amount after an earlier disability benefit",
  V: "Older method, reduced for a pension from work outside Social Security",
  Z: "Northern Mariana Islands method",
  "5": "Newer method, reduced for a pension from work outside Social Security",
  "7": "Newer method, 1990 rules",
  "8": "Older method, 1990 rules",
});
