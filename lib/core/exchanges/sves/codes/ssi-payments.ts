import { tablesFrom } from "./table";

const table = tablesFrom("8C.2");

/** SSA calls this pay flag 1. */
export const SSI_PAYMENT_TYPE = table("Kind of SSI payment", {
  "0": "Nothing paid",
  "1": "Monthly payment",
  "2": "Back pay",
  "3": "Supplemental payment",
  "4": "One-time payment",
  "5": "Kept back to repay an advance or an overpayment",
  "6": "Monthly payment, reported as not received",
  "7": "Back pay, reported as not received",
  "8": "Supplemental payment, reported as not received",
  "9": "Replacement for a check reported as not received; both may have been cashed",
  A: "Monthly payment, returned through SSA's office and the Treasury",
  B: "Back pay, returned through SSA's office and the Treasury",
  C: "Supplemental payment, returned through SSA's office and the Treasury",
  D: "One-time payment, returned through SSA's office and the Treasury",
  J: "Monthly payment, returned through SSA's office",
  K: "Back pay, returned through SSA's office",
  L: "Supplemental payment, returned through SSA's office",
  M: "One-time payment, returned through SSA's office",
  S: "Back pay, returned through the Treasury",
  T: "Supplemental payment, returned through the Treasury",
  U: "One-time payment, returned through the Treasury",
  V: "Repayment canceled",
  "/": "Monthly payment, returned through the Treasury",
});

/** SSA calls this pay flag 2. */
export const SSI_PAYMENT_DETAIL = table("Detail of an SSI payment", {
  E: "The whole of a back-pay check",
  F: "Amount set by hand",
  N: "Not set by hand, or the whole of a one-time check",
  S: "Stopped: set to zero by hand",
  T: "The record was ended",
  U: "Quarterly query about a one-time payment (old code)",
});

export const OVER_OR_UNDERPAYMENT = table("SSI overpayment or underpayment", {
  O: "Overpaid",
  U: "Underpaid",
  B: "Both overpaid and underpaid",
});

export const CONDITIONAL_PAYMENT = table("Conditional SSI payment", {
  C: "Is or was paid on condition that extra resources are sold",
  N: "No condition",
});

export const SUPPLEMENT_CATEGORY = table("Category of a state supplement", {
  "0": "No supplement paid",
  "1": "Optional supplement, as aged",
  "2": "Optional supplement, as blind",
  "4": "Optional supplement, as disabled",
  "8": "Optional supplement, with one of a couple paid as blind (California)",
  "9": "Mandatory supplement",
  A: "Optional supplement as aged, plus $10 in place of SNAP (California)",
  B: "Optional supplement as blind, plus $10 in place of SNAP (California)",
  D: "Optional supplement as disabled, plus $10 in place of SNAP (California)",
});

export const INTERIM_ASSISTANCE_STATUS = table("Repayment of aid given while SSI was pending", {
  "0": "Does not apply: no consent, no agreement with the state, or a caregiver's record",
  "1": "The whole payment goes or went to the state or county",
  "2": "Part of the payment goes or went to the state or county",
  "3": "No repayment: the claim was denied, or no back pay is due",
  "4": "Pending",
  "5": "The repayment check came back",
  E: "The state reported its aid too late",
  Z: "The state reported in time, and nothing is owed to it",
});
