import { tablesFrom } from "./table";

const table = tablesFrom("7A");

const PRISONER = "Prisoner record";

export const TITLE_II_REQUEST = table("SVES request for Social Security data", {
  Y: "Social Security record",
  B: "BENDEX update",
  E: "BENDEX and BEER update",
  A: "Social Security record, and a BENDEX update",
  R: "Social Security record, and a BENDEX and BEER update",
  P: PRISONER,
  C: "Earnings check (federal agencies only)",
  D: "Earnings check and benefit record (federal agencies only)",
});

export const TITLE_XVI_REQUEST = table("SVES request for SSI data", {
  Y: "SSI record",
  Q: "Quarters of work, with the SSI record",
  P: PRISONER,
  B: "Report interim aid",
  D: "SSI record; report interim aid",
  "1": "Add the state's case number",
  "2": "Change the state's case number",
  "3": "Remove the state's case number",
  "4": "SDX record",
  F: "SSI record; add the state's case number",
  G: "SSI record; change the state's case number",
  H: "SSI record; remove the state's case number",
  I: "SSI and SDX records",
  J: "SSI record; report interim aid; add the state's case number",
  K: "SSI record; report interim aid; change the state's case number",
  L: "SSI record; report interim aid; remove the state's case number",
  M: "SSI and SDX records; report interim aid",
  T: "Report interim aid; add the state's case number",
  U: "Report interim aid; change the state's case number",
  V: "Report interim aid; remove the state's case number",
  W: "SDX record; report interim aid",
});

export const STATE_COMMUNICATION = table("BENDEX action in an SVES request", {
  BDA: "Add the person to BENDEX, or update their details",
  DPA: "Drop from BENDEX: no longer on aid, or said to have died",
  DTH: "Drop from BENDEX: proof of death",
});
