import { handbookTable } from "./codes";

export const PREMIUM_ACCOUNT = handbookTable("Account that pays Medicare premiums", {
  A: "Premiums come out of this claim",
  I: "Premiums do not come out of this claim",
});

export const PART_A_BASIS = handbookTable("Reason for Part A", {
  A: "Age",
  D: "Disability",
  E: "Kidney failure",
  H: "Exposure to a health hazard, as in Libby, Montana",
  W: "Disabled and working",
});

export const PART_B_BASIS = handbookTable("Reason for Part B", {
  ...PART_A_BASIS.codes,
  I: "Needs anti-rejection drugs after a transplant",
});

export const NOT_COVERED = handbookTable("Why Medicare does not cover the person", {
  A: "Turned 65 and moved to coverage by age",
  C: "Disability benefits stopped",
  D: "Denied",
  I: "The enrollment was not valid",
  N: "No longer has kidney failure",
  P: "Premiums were not paid",
  Q: "Went from uninsured to insured",
  R: "Turned it down",
  S: "Has no Part B",
  T: "Social Security benefits ended",
  U: "Not known",
  V: "The enrollment was canceled",
  W: "Withdrew from coverage",
  X: "Withdrew the application",
});

export const PART_A_TYPE = handbookTable("Type of Part A", {
  F: "Free",
  P: "Has a premium",
});

const ENROLLMENT_IN_EITHER_PART = {
  C: "Special enrollment: other exceptional circumstances",
  E: "Special enrollment: an emergency or disaster",
  G: "The yearly general enrollment period",
  H: "Special enrollment: an employer or health plan gave wrong information",
  I: "When first eligible",
  L: "Special enrollment: Postal Service",
  M: "Special enrollment: Medicaid ended",
  N: "Outside any enrollment period",
  P: "Special enrollment: released from prison or jail",
  Q: "As a Qualified Medicare Beneficiary (QMB)",
  R: "Restored after an appeal",
  U: "Not known",
  V: "Special enrollment: volunteered abroad",
  W: "With no waiting period",
  X: "While getting temporary payments during a restart of disability benefits",
};

export const PART_A_ENROLLMENT = handbookTable("How Part A began", {
  ...ENROLLMENT_IN_EITHER_PART,
  K: "Special enrollment: TRICARE",
  S: "Special enrollment: had a group health plan",
  T: "By transfer",
});

export const PART_B_ENROLLMENT = handbookTable("How Part B began", {
  ...ENROLLMENT_IN_EITHER_PART,
  A: "SSA assumed the enrollment period",
  D: "When first eligible, for the same or a related disability",
  S: "Special enrollment",
});

export const PART_A_PAYER_CATEGORY = handbookTable("Kind of Part A payer", {
  S: "A state",
  P: "A private group",
  Q: "A state, if the person becomes a Qualified Medicare Beneficiary (QMB)",
});

export const PART_B_PAYER_CATEGORY = handbookTable("Kind of Part B payer", {
  S: "A state",
  P: "A private group",
  C: "The federal civil service",
});
