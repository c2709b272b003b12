import { type ColumnType, looseName } from "@/lib/core/records/column-types";
import { Invalid } from "@/lib/core/records/value-type";
import { PROGRAMS, type Program } from "@/lib/core/rules/client";

const LOCAL_NAMES: Record<Program, string[]> = {
  SNAP: [
    "Food Stamps",
    "Food Stamp",
    "FS",
    "FSP",
    "Food Assistance",
    "Food Supplement",
    "Food Supplement Program",
    "Food Benefits",
    "Food and Nutrition Services",
    "Nutrition Assistance",
    "Supplemental Nutrition Assistance Program",
    "Basic Food",
    "CalFresh",
    "FoodShare",
    "3SquaresVT",
  ],
  TANF: [
    "Temporary Assistance for Needy Families",
    "Temporary Cash Assistance",
    "TCA",
    "Cash Assistance",
    "AFDC",
    "TAFDC",
    "ATAP",
    "CalWORKs",
    "Colorado Works",
    "Families First",
    "FIP",
    "KTAP",
    "MFIP",
    "Ohio Works First",
    "OWF",
    "Reach Up",
    "Work First",
    "WV WORKS",
  ],
  MEDICAID: [
    "Medical Assistance",
    "MA",
    "Title XIX",
    "AHCCCS",
    "Apple Health",
    "BadgerCare",
    "BadgerCare Plus",
    "Health First Colorado",
    "HUSKY",
    "KanCare",
    "MaineCare",
    "MassHealth",
    "Medi-Cal",
    "MO HealthNet",
    "NJ FamilyCare",
    "Oregon Health Plan",
    "OHP",
    "SoonerCare",
    "TennCare",
  ],
  GA: ["General Assistance", "General Relief", "GR", "EAEDC", "TDAP", "Safety Net Assistance"],
};

const BY_NAME = new Map(
  PROGRAMS.flatMap((program) =>
    [program, ...LOCAL_NAMES[program]].map((name) => [looseName(name), program] as const),
  ),
);
const MOST_WORDS_IN_A_NAME = 5;
const KNOWN = "SNAP, TANF, Medicaid, GA or a local name for one";

/** Only a plain word is repeated, because a shifted column could put an SSN here. */
function unknownProgram(word: string): Invalid {
  const named = /^[a-z]{1,12}$/i.test(word) ? `"${word.toUpperCase()}"` : "a program";
  return new Invalid(`includes ${named}, which is not ${KNOWN}`);
}

/** Spaces part one program from the next, and also stand inside names: the longest name wins. */
function readPrograms(cell: string): Program[] | Invalid {
  const words = cell
    .split(/[\s,;/|+&]+/)
    .map(looseName)
    .filter(Boolean);
  const found: Program[] = [];
  while (words.length > 0) {
    let length = Math.min(words.length, MOST_WORDS_IN_A_NAME);
    while (length > 1 && !BY_NAME.has(words.slice(0, length).join(""))) length--;
    const name = words.splice(0, length).join("");
    const program = BY_NAME.get(name);
    if (program) found.push(program);
    else if (name !== "and") return unknownProgram(name);
  }
  if (found.length === 0) return new Invalid(`must name ${KNOWN}`);
  return PROGRAMS.filter((program) => found.includes(program));
}

export const programs: ColumnType<Program[]> = {
  kind: "text",
  parse: readPrograms,
  toJson: (value) => value.join(" "),
};
