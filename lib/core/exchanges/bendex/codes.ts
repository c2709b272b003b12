import type { CodeTable } from "@/lib/core/records/code-table";
import { stateName } from "@/lib/core/values/states";
import { stateOfAgency } from "../ssa/agencies";

/** A table from the handbook's description of the record. */
export function handbookTable(name: string, codes: CodeTable["codes"]): CodeTable {
  return { name, citation: "BENDEX Handbook 1.220", codes };
}

export const FILE_TYPE = handbookTable("File type", {
  BRI: "The yearly cost-of-living increase",
});

export const PAYMENT_STATUS = handbookTable("Payment status", {
  CP: "Being paid",
  E: "Being paid by the Railroad Retirement Board",

  AD: "Adjusted: paid together with the person's other claim",
  AS: "Adjusted: entitled on more than one claim at once",
  A9: "Adjusted for another reason",

  DP: "Put off: gets public assistance",
  DW: "Put off: gets workers' compensation",
  D1: "Put off: working abroad",
  D2: "Put off: was overpaid because of work",
  D3: "Put off: the earner on this account was overpaid because of work",
  D4: "Put off: no child in their care",
  D5: "Put off: the earner on this account is working abroad",
  D6: "Put off: repaying an overpayment not caused by work",
  D9: "Put off for another reason",

  N: "Claim denied",
  ND: "Disability claim denied",

  K: "Not started: filed early, and payment will be put off",
  L: "Not started: filed early",
  P: "Not started: waiting for a decision",
  PB: "Not started: benefits are due but have not been paid",
  PT: "Claim ended while it was delayed",
  R: "Payment record deleted",

  S0: "Suspended: SSA is deciding whether the disability continues",
  S1: "Suspended: working abroad",
  S2: "Suspended: expects to earn more than the yearly limit",
  S3: "Suspended: the earner on this account expects to earn more than the yearly limit",
  S4: "Suspended: no child in their care",
  S5: "Suspended: the earner on this account is working abroad",
  S6: "Suspended: a check came back, and SSA is looking for the address",
  S7: "Suspended: in prison, in an extended trial of work, or refused job rehabilitation",
  S8: "Suspended: SSA is choosing who receives the payment",
  S9: "Suspended for another reason",
  SD: "Not paid on this claim: entitled on another one",
  SF: "Suspended: does not meet the residence rule for the special age-72 benefit",
  SH: "Suspended: a government pension stops the special age-72 benefit",
  SJ: "Suspended under the rules for noncitizens",
  SK: "Suspended: deported",
  SL: "Suspended: lives in a country where SSA cannot send payments",
  SM: "Suspended: turned down cash benefits and has Medicare only",
  SP: "Suspended: public assistance stops the special age-72 benefit",
  SQ: "Suspended: taking part in a disability demonstration project",
  SS: "Suspended: college student on summer break",
  SW: "Suspended: gets workers' compensation",

  TA: "Ended before entitlement began",
  TB: "Ended: moved from a parent's benefit to a disabled widow's or widower's",
  TC: "Ended: disabled widow turned 62 and does not qualify by age",
  TJ: "Ended: a claim filed early was closed after it came due",
  TL: "Ended: college student's benefit stopped",
  TP: "Ended: the type of benefit changed, or SSA made a later change to the claim",
  T0: "Ended: another agency pays the benefit",
  T1: "Ended: the person died",
  T2: "Ended: the earner on this account died",
  T3: "Ended: divorced, married or remarried",
  T4: "Ended: the person, or the last child in their care, reached the age limit",
  T5: "Ended: entitled to another benefit that is at least as large",
  T6: "Ended: no longer a student or disabled, or the last child in their care died or married",
  T7: "Ended: the child was adopted",
  T8: "Ended: the earner, or the last disabled child, is no longer disabled",
  T9: "Ended for another reason",

  U: "Medicare only, with no cash benefit",
  W: "Claim withdrawn before entitlement began",

  X0: "Claim moved to the Railroad Retirement Board",
  X1: "Ended: the person died",
  X5: "Ended: entitled to another benefit",
  X7: "Medicare ended",
  X8: "SSA is choosing who receives the payment",
  X9: "Ended for another reason",
  XD: "Withdrawn so that SSA can adjust it",
  XK: "Ended: deported",
  XR: "Withdrew from Medicare Part B",
});

export const PROOF = handbookTable("Proof of birth or death", { P: "SSA has seen proof" });

/** The handbook lists no values for this field. These are the numbers of SSA's four paydays. */
export const PAYMENT_CYCLE: CodeTable = {
  name: "Payday",
  citation: "20 CFR 404.1807; POMS GN 02407.005",
  codes: {
    "1": "The 3rd of the month",
    "2": "The second Wednesday of the month",
    "3": "The third Wednesday of the month",
    "4": "The fourth Wednesday of the month",
  },
};

export const STATE_AND_COUNTY: CodeTable = {
  ...handbookTable("State and county", {
    SSCCC: "SSA's two-digit number for the state, then its three-digit number for the county",
  }),
  explain(code) {
    const postal = /^\d{5}$/.test(code) ? stateOfAgency(`${code.slice(0, 2)}0`) : null;
    return postal && `${stateName(postal)}, county ${code.slice(2)}`;
  },
};

export const ORIGIN = handbookTable("Why the record was sent", {
  A: "We tried Medicare buy-in for a disabled person still in the 24-month wait",
  B: "Medicare buy-in activity",
  C: "SSA is reporting a change",
  D: "Answers our request",
  R: "Part of a full refresh that we asked for",
});

export const REQUEST_ROUTE = handbookTable("How the request was sent", { W: "Through SVES" });

export const EARNINGS_REQUEST = handbookTable("Earnings request", {
  E: "Earnings were asked for, and come separately in the BEER file",
});

export const ENTITLEMENTS = handbookTable("Number of claims", {
  D: "Entitled on two claims",
  T: "Entitled on three claims",
});

export const SSI_STATUS = handbookTable("SSI status", {
  A: "Eligible for SSI, but not for Medicaid or Medicare buy-in",
  B: "Ended: a Social Security increase put income over the limit",
  C: "Paid on conditions",
  D: "Denied",
  E: "Gets federal SSI",
  G: "Working too much for a payment, but keeps Medicaid and social services",
  I: "Not eligible: a recipient's spouse, parent or live-in helper",
  M: "Working, and eligible for the special SSI payment",
  P: "Waiting for a decision",
  S: "Gets a state supplement",
  T: "Ended for another reason",
  U: "Ended: the person was reported dead, by an unknown source",
  V: "Ended: SSA closed the record by hand and has not set it up again",
  W: "State supplement ended (an old code)",
  X: "Ended: the person died",
  Y: "Ended: income over the limit",
  Z: "Ended: resources over the limit",
});

export const RAILROAD_STATUS = handbookTable("Railroad claim status", {
  A: "Being paid",
  T: "Ended",
  F: "An old code that is no longer used",
  S: "An old code that is no longer used",
});

export const CITIZENSHIP_PROOF = handbookTable("Proof of US citizenship", {
  Y: "Proven",
  N: "Not proven",
  C: "Presumed",
});
