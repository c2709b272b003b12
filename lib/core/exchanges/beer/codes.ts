import { type CodeTable, meaningOf } from "@/lib/core/records/code-table";
import { COMMUNICATION } from "../bendex/communication";

const citation = "BENDEX Handbook 1.315";

export const BIRTH_PROOF: CodeTable = {
  name: "Proof of birth",
  citation,
  codes: { P: "SSA has seen proof" },
};

export const ORIGIN: CodeTable = {
  name: "Why the earnings record was sent",
  citation,
  codes: { C: "Something changed since we last asked", D: "It answers our request" },
};

export const REMARKS: CodeTable = {
  name: "Earnings remark",
  citation,
  codes: {
    MATCHED: "SSA found the person's earnings record",
    "NO ADDR": "SSA found the earnings, but not the employer's name and address",
    "NO FILE": "SSA has no earnings record under this number; check that the SSN is right",
    NOMATCH2: "The name agrees with SSA's and the birth date is close, but the sex differs",
    NOMATCH3: "The name and sex agree with SSA's, but the birth date differs",
    NOMATCH4: "Only the name agrees with SSA's record for this number",
    NOMATCH5: "Nothing agrees with SSA's record for this number; check that the SSN is right",
    JURISnnn: "Answers our child support inquiry; the exchange stays with agency nnn",
  },
  explain: (code) => (/^JURIS\d{3}$/.test(code) ? meaningOf(COMMUNICATION, code) : null),
};

const ANNUAL_REPORT = "An employer's yearly wage report";

export const REPORT_TYPE: CodeTable = {
  name: "Kind of earnings",
  citation,
  codes: {
    OO: ANNUAL_REPORT,
    AG: "Farm work",
    FE: "Work for a federal, state or local government",
    ME: "Military pay",
    SE: "Self-employment",
  },
  // The handbook prints two letters O, which may be zeros.
  explain: (code) => (code === "00" ? ANNUAL_REPORT : null),
};

export const CREDIT: CodeTable = {
  name: "Credit indicator",
  citation,
  codes: { CR: "A correction: the amount is taken off the earnings" },
};
