import type { CodeTable } from "@/lib/core/records/code-table";
import { stateName } from "@/lib/core/values/states";
import { stateOfAgency } from "./agencies";

export const SEX: CodeTable = {
  name: "Sex",
  citation: "BENDEX Handbook 1.220; SVES/SOLQ Manual 8B",
  codes: { F: "Female", M: "Male", U: "Not known" },
};

export const DIRECT_DEPOSIT: CodeTable = {
  name: "Direct deposit",
  citation: "BENDEX Handbook 1.220; SVES/SOLQ Manual 8B",
  codes: {
    C: "Paid into a checking account",
    E: "Paid onto a benefits card",
    S: "Paid into a savings account",
  },
};

/** The program for which a state asks SSA about a person. */
export const CATEGORY_OF_ASSISTANCE: CodeTable = {
  name: "Category of assistance",
  citation: "BENDEX Handbook 1.060; SVES/SOLQ Manual 7A",
  codes: {
    A: "Aid for older people",
    B: "Aid for blind people",
    C: "TANF",
    D: "Aid for disabled people",
    F: "SNAP",
    H: "A health program, or Medicare buy-in",
    I: "Another cash aid program",
    J: "TANF and SNAP",
    K: "Medicaid and SNAP",
    N: "Medicaid",
    P: "Child support",
    S: "The person gave written consent",
    U: "Unemployment insurance",
    W: "Health plan for people with pre-existing conditions",
    Z: "Children's health insurance (CHIP)",
  },
};

const PAYER_CITATION = "BENDEX Handbook 1.220; SVES/SOLQ Manual, appendix G";
const STATE_PAYS = "A state pays the premium";
const GROUP_PAYS = "A private group pays the premium";
const GROUP_PAYS_SURCHARGE = "A group pays only the late-enrollment surcharge";
const SURCHARGE_PAYER = /^P(0[1-9A-Z]|[1-9]\d)$/;

function statePays(agency: string): string | null {
  // Premium billing gives 640 to the Northern Marianas, where BENDEX gives it to American Samoa.
  const postal = agency === "640" ? "MP" : stateOfAgency(agency);
  return postal && `${stateName(postal)} pays the premium`;
}

export const PART_A_PAYER: CodeTable = {
  name: "Part A premium payer",
  citation: PAYER_CITATION,
  codes: {
    "P01-P99": GROUP_PAYS_SURCHARGE,
    "P0A-P0Z": GROUP_PAYS_SURCHARGE,
    "S01-S99": STATE_PAYS,
    "T01-Z98": GROUP_PAYS,
    Z99: "Enrolled on condition that a state pays the premium",
  },
  explain(code) {
    if (SURCHARGE_PAYER.test(code)) return GROUP_PAYS_SURCHARGE;
    if (/^S(?!00)\d\d$/.test(code)) return statePays(`${code.slice(1)}0`) ?? STATE_PAYS;
    return /^[T-Z]\d\d$/.test(code) ? GROUP_PAYS : null;
  },
};

export const PART_B_PAYER: CodeTable = {
  name: "Part B premium payer",
  citation: PAYER_CITATION,
  codes: {
    "010-650": STATE_PAYS,
    "700": "Paid through the federal civil service retirement system",
    "A01-R99": GROUP_PAYS,
    "P01-P99": GROUP_PAYS_SURCHARGE,
    "P0A-P0Z": GROUP_PAYS_SURCHARGE,
  },
  explain(code) {
    if (SURCHARGE_PAYER.test(code)) return GROUP_PAYS_SURCHARGE;
    if (/^[A-R]\d\d$/.test(code)) return GROUP_PAYS;
    const isState = /^\d{3}$/.test(code) && code >= "010" && code <= "650";
    return isState ? (statePays(code) ?? STATE_PAYS) : null;
  },
};
