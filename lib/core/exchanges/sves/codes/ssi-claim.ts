import { tablesFrom } from "./table";

const table = tablesFrom("8C.2");

export const RECORD_SOURCE = table("How an SSI record began", {
  C: "Moved from a state program when SSI began",
  D: "Moved from a state program, which may have closed it; may still be eligible",
  N: "A new claim at an SSA office",
  P: "A claim that was pending when SSI began",
});

export const APPEAL_LEVEL = table("Level of an SSI appeal", {
  A: "Appeals Council",
  C: "Court",
  D: "Decision Review Board",
  F: "Federal reviewing official",
  H: "Hearing",
  I: "Review of the first decision",
  O: "Class action",
  R: "Reconsideration",
});

export const APPEAL_DECISION = table("Result of an SSI appeal", {
  AD: "Dismissed: abandoned",
  FA: "Won in court; SSA appealed",
  FC: "Won in whole or in part (older record)",
  FF: "Won in full",
  FN: "Won in court; SSA did not appeal",
  OT: "Closed for some other reason",
  PF: "Won in part",
  T1: "Dismissed: the person died",
  UA: "Lost in court; the person appealed",
  UF: "Lost",
  UN: "Lost in court; the person did not appeal",
  WC: "Dismissed or withdrawn (older record)",
  WD: "Dismissed: withdrawn",
  "1D": "Dismissed: the matter cannot be appealed",
  "2D": "Dismissed: filed by someone with no right to appeal",
  "3D": "Dismissed: filed too early",
  "4D": "Dismissed: filed late without a good reason",
});

export const DISABILITY_DECISION = table("SSI disability decision", {
  F: "Approved",
  P: "Presumed disabled ahead of a decision",
  R: "Sent to the state's disability agency: pending or denied",
  S: "Approved by the state before SSI began",
  T: "Presumed disabled, on a case moved from a state program",
  X: "No decision: the claim was denied for another reason",
  "*": "Sent in error",
});

export const ROLLBACK = table("Review of a state disability decision from 1973", {
  "1": "May need review under SSI's rules",
  "2": "The state paid before July 1973",
  "3": "No disability payment before July 1973, so a new decision is needed",
  "4": "Disabled under SSI's rules",
  "5": "Reviewed, and not disabled under SSI's rules",
  "6": "The final approval has not been entered",
  "7": "The final denial has not been entered",
});

export const ELIGIBILITY = table("Eligibility for SSI or a supplement", {
  E: "Eligible",
  N: "Not eligible",
});

export const THIRD_PARTY_INSURANCE = table("Other health coverage on an SSI record", {
  A: "Has other coverage, but will not sign over rights to it",
  N: "No other coverage",
  Q: "May have a trust that counts for Medicaid",
  R: "Did not cooperate in naming other coverage",
  Y: "Has other coverage, and signs over rights to it",
});

export const MEDICAID_ELIGIBILITY = table("Medicaid eligibility on an SSI record", {
  A: "The state must decide: would not sign over rights to other coverage",
  B: "Child in a state home care plan; the parents' income is not counted",
  C: "Medicaid should go on whatever the SSI status (working recipient, 1619(b))",
  D: "Disabled adult child",
  E: "The state found the person eligible (old code)",
  F: "Gets the special benefit for World War II veterans",
  G: "Payments go on during an appeal",
  I: "The state found the person not eligible (old code)",
  Q: "May have a trust that counts for Medicaid",
  R: "The state must decide: SSA could not",
  S: "The state decides; SSA has no part in it",
  W: "Widow or widower",
  Y: "Eligible for Medicaid",
});

export const MEDICAID_TEST = table("Tests for keeping Medicaid while working", {
  A: "Passes the income test; nothing entered on Medicaid use or earnings",
  B: "Passes the income, Medicaid use and earnings tests",
  C: "Passes the income test; fails the Medicaid use test",
  D: "Passes the income test; fails the earnings test",
  E: "Passes the income test; fails the Medicaid use and earnings tests",
  F: "Passes the income test; the Medicaid use and earnings tests are pending",
  G: "Fails the income test; nothing entered on Medicaid use or earnings",
  H: "Fails the income test; passes the Medicaid use and earnings tests",
  J: "Fails the income and Medicaid use tests",
  K: "Fails the income and earnings tests",
  L: "Fails the income, Medicaid use and earnings tests",
  M: "Fails the income test; the Medicaid use and earnings tests are pending",
  N: "Lacks the earlier month of regular SSI that is required (found by computer)",
  P: "Lacks the earlier month of regular SSI that is required (entered by SSA's office)",
});

const UNREADABLE = "Could not be read";

export const SNAP_APPLICATION = table("SNAP application taken by SSA", {
  Y: "SSA took an application",
  N: "SSA took no application",
  A: "SSA took one in a waiver state; shelter costs are at or above the state's standard",
  B: "SSA took one in a waiver state; shelter costs are below the state's standard",
  Z: UNREADABLE,
});

export const SNAP_RECIPIENT = table("SNAP status on an SSI record", {
  Y: "Gets SNAP, or applied in the last 60 days and is waiting",
  N: "Does not get SNAP, and has no recent application waiting",
  Z: UNREADABLE,
});
