import type { CodeTable } from "@/lib/core/records/code-table";

const citation = "Death Master File record layout (NTIS)";

/** Blank in a full file; a file of updates gives one of these. */
export const DEATH_ACTION: CodeTable = {
  name: "Change to the death file",
  citation,
  codes: {
    A: "Death added",
    C: "Details of the death corrected",
    D: "Death taken off the file",
  },
};

export const DEATH_EVIDENCE: CodeTable = {
  name: "Evidence of a death",
  citation,
  codes: { V: "SSA verified the report", P: "SSA saw proof of the death" },
};
