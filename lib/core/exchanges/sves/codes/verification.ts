import { tablesFrom } from "./table";

const table = tablesFrom("8A.2");

export const ERROR_CONDITION = table("SVES request error", {
  "101": "The claim number was missing or not valid",
  "102": "The SSN was missing or not valid",
  "103": "Neither the SSN nor the claim number was valid",
  "110": "SSA could not verify the claim number",
  "120": "SSA could not verify the SSN",
  "201": "The last name was missing",
  "202": "The first name was missing",
  "300": "The birth date was missing or impossible",
  "400": "Something other than letters was sent where letters belong",
  "500": "The agency is not approved for this kind of request, so SSA checked nothing",
  "600": "SSA could not verify the SSN, for some other reason",
});

const MEANS_NOTHING = "Means nothing and can be ignored";

export const IDENTITY_DISCREPANCY = table("SVES identity difference", {
  "1": MEANS_NOTHING,
  "2": "The birth date differs",
  "3": MEANS_NOTHING,
  "4": "The first name differs",
  "6": "The first name and birth date differ",
  "8": "The last name differs",
  A: "The last name and birth date differ",
  C: "The first and last names differ",
  E: "Both names and the birth date differ",
  F: MEANS_NOTHING,
  O: MEANS_NOTHING,
  // The manual's letter O may be a zero.
  "0": MEANS_NOTHING,
});

export const VERIFICATION = table("SSN verification result", {
  V: "SSN verified",
  X: "SSN verified, and SSA lists the person as dead",
  "1": "SSA has no record of this SSN",
  "3": "Not verified: the last name matches but the birth date does not",
  "5": "Not verified: the name does not match, and the birth date was not checked",
  F: "SSN verified, though SSA has a different last name",
  M: "SSN verified from benefit records; it is missing from SSA's main SSN file",
  P: "SSN verified from benefit records; SSA's main SSN file has a different birth date",
  R: "SSN verified from benefit records; SSA's main SSN file has a different name",
  Z: "Claim number found; the SSN was not checked",
  "*": "The SSN sent is wrong; SSA found the person under a similar one",
  "&": "SSA has issued this person more than one SSN",
  A: "SSN verified; SSA's records support U.S. citizenship",
  B: "SSN verified; SSA's records do not support U.S. citizenship",
  C: "SSN verified; SSA's records support U.S. citizenship and show a death",
  D: "SSN verified; SSA's records do not support U.S. citizenship, and show a death",
});

export const RECORD_TYPE = table("SVES response type", {
  "1": "SSN verification only",
  "2": "SSN verification and Social Security",
  "3": "SSN verification and SSI",
  "4": "SSN verification, Social Security and SSI",
});

export const TITLE_STATUS = table("SVES benefit record status", {
  Y: "SSA has a record",
  N: "SSA has no record",
  C: "There may be a record, but SSA could not find it",
  D: "SSA has a record, with a different name or birth date",
});
