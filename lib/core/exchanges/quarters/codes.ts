import { type CodeTable, UNKNOWN_CODE } from "@/lib/core/records/code-table";

const CITATION = "SVES/SOLQ Manual 8E.2";

const QUARTER_CODES: Record<string, string> = {
  A: "Farm work",
  C: "Wages",
  D: "Military service",
  F: "Government wages outside Social Security",
  G: "A quarter granted by law",
  J: "Wartime internment",
  M: "Military service",
  R: "Railroad work",
  S: "Self-employment",
  U: "Wages outside Social Security",
  W: "Wages in and outside Social Security together",
  X: "Wages of 1951 or 1952",
  "*": "Once in question, now confirmed",
  "#": "In question, 1952 to 1977",
  Z: "In question",
  N: "No earnings",
};

export function quarterMeaning(code: string): string {
  return QUARTER_CODES[code.trim() || "N"] ?? UNKNOWN_CODE;
}

/** A code that we do not know is neither counted nor thrown away. */
export function creditOf(code: string): "earned" | "questionable" | "none" {
  if (code === "N" || code.trim() === "") return "none";
  return "#Z".includes(code) || !(code in QUARTER_CODES) ? "questionable" : "earned";
}

export const QUARTER_PATTERN: CodeTable = {
  name: "Qualifying quarter",
  citation: CITATION,
  codes: QUARTER_CODES,
  explain(year) {
    const meanings = [...year].map(quarterMeaning);
    if (new Set(meanings).size === 1) return meanings[0]!;
    return meanings.map((meaning, index) => `Q${index + 1}: ${meaning}`).join("; ");
  },
};

export const NO_EARNINGS_RECORD = "01";

export const QUARTERS_CONDITION: CodeTable = {
  name: "Why there is no quarters history",
  citation: CITATION,
  codes: {
    [NO_EARNINGS_RECORD]: "SSA has no earnings record",
    "02": "SSA's system failed, so ask again",
    "99": "SSA cannot process the record, so contact its regional office",
  },
};
