import { type ColumnType, looseName } from "@/lib/core/records/column-types";
import { Invalid } from "@/lib/core/records/value-type";
import { PROGRAMS, type Program } from "@/lib/core/rules/programs";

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
    "CHIP",
    "SCHIP",
    "Title XXI",
    "QMB",
    "SLMB",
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

/** Programs that eligibility systems list beside ours. A mapping can translate any other to OTHER. */
const NOT_OURS = [
  "Other",
  "LIHEAP",
  "LIEAP",
  "HEAP",
  "Energy Assistance",
  "WIC",
  "CCDF",
  "CCAP",
  "Child Care",
  "Child Care Assistance",
  "Child Support",
  "Foster Care",
  "Adoption Assistance",
  "RCA",
  "Refugee Cash Assistance",
  "RMA",
  "Refugee Medical Assistance",
  "Emergency Assistance",
  "Summer EBT",
  "SUN Bucks",
  "SSI",
  "SSP",
  "CAPI",
];

const BY_NAME = new Map<string, string>([
  ...NOT_OURS.map((name) => [looseName(name), name] as const),
  ...PROGRAMS.flatMap((program) =>
    [program, ...LOCAL_NAMES[program]].map((name) => [looseName(name), program] as const),
  ),
]);
const MOST_WORDS_IN_A_NAME = 5;
const KNOWN = "SNAP, TANF, Medicaid, GA or a local name for one";

export interface NamedPrograms {
  ours: Program[];
  /** Known programs that Matchdesk does not handle. */
  others: string[];
  /** Words that may be a misspelling of one of ours. */
  unknown: string[];
}

/** Only a short word is repeated, because a shifted column could put an SSN here. */
function quotable(word: string): string {
  return /^[a-z]{1,12}\d{0,3}$/i.test(word) ? word.toUpperCase() : "a longer name";
}

/** Spaces part one program from the next, and also stand inside names: the longest name wins. */
function readPrograms(cell: string): NamedPrograms | Invalid {
  const words = cell
    .split(/[\s,;/|+&]+/)
    .map(looseName)
    .filter(Boolean);
  const found: string[] = [];
  const unknown: string[] = [];
  while (words.length > 0) {
    let length = Math.min(words.length, MOST_WORDS_IN_A_NAME);
    while (length > 1 && !BY_NAME.has(words.slice(0, length).join(""))) length--;
    const word = words.splice(0, length).join("");
    const name = BY_NAME.get(word);
    if (name) found.push(name);
    else if (!/\p{L}/u.test(word)) return new Invalid(`includes a number, which is not ${KNOWN}`);
    else if (word !== "and") unknown.push(quotable(word));
  }
  if (found.length + unknown.length === 0) return new Invalid(`must name ${KNOWN}`);
  return {
    ours: PROGRAMS.filter((program) => found.includes(program)),
    others: found.filter((name) => NOT_OURS.includes(name)),
    unknown,
  };
}

/** For a file, in which a program that Matchdesk does not handle is passed over. */
export const anyPrograms: ColumnType<NamedPrograms> = {
  kind: "text",
  parse: readPrograms,
  toJson: ({ ours, others, unknown }) => [...ours, ...others, ...unknown].join(" "),
};

/** For what someone types, which must name only our programs. */
export const programs: ColumnType<Program[]> = {
  kind: "text",
  parse(cell) {
    const named = readPrograms(cell);
    if (named instanceof Invalid) return named;
    const [other] = [...named.others, ...named.unknown];
    return other ? new Invalid(`includes "${other}", which is not ${KNOWN}`) : named.ours;
  },
  toJson: (value) => value.join(" "),
};
