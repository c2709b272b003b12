import type { CodeTable } from "@/lib/core/records/code-table";
import { date } from "@/lib/core/records/field-types";
import { type Month, formatMonth } from "@/lib/core/values/day";
import { stateName } from "@/lib/core/values/states";
import { stateOfAgency } from "../ssa/agencies";

export interface Communication {
  /** The code without its data: `CF`, `FIN`, `SUR UNM`. Empty when the field is blank. */
  code: string;
  /** The other state's agency code, after CF, WAS, NODEL, ENFOR and JURIS. */
  agency: string | null;
  /** The month after FIN and DIED. */
  month: Month | null;
}

type Wording = Readonly<Record<string, (detail: string) => string>>;

const FIXED: Readonly<Record<string, string>> = {
  MATCHED: "SSA found the person, and this is their current record",
  "REP PAYE": "SSA found the person; someone else receives the payment for them",
  "CHILD SP": "First answer to a child support inquiry",
  "XREF NUM": "Benefits on this claim ended, and SSA knows of no other claim",
  "UTL XREF": "This claim was found, but nothing was found under the linked account",
  NOTITLE2: "Not entitled to Social Security under this number",
  "B-I TERM": "Medicare buy-in ended, so updates stop unless we ask again",
  DELETED: "Updates stopped, as we asked",
  "DOB UNM": "Several people on the claim have this surname, and none has this birth date",
  "GIV UNM": "Only the surname matches anyone on the claim; SSA may have another surname",
  "SUR UNM": "SSA has a different surname, or the SSN we sent is wrong",
  // Only in the match table of section 1.265, where it may be a misprint of SUR UNM.
  "DUR UNM": "Too little matches anyone on the claim",
  "BOAN UNM": "SSA could not match the SSN we sent through SVES",
  "NO AUTH": "Request refused: its category of assistance was missing or wrong",
  "NO DEX": "Request dropped: another state asked about the person at the same time",
  "NO FILE": "SSA has no benefit record under this number",
  "IMP CAN": "The number we sent is not one that SSA has issued",
  "IMP CODE": "Request refused: its action code was missing or wrong",
};

const WITH_AGENCY: Wording = {
  CF: (state) => `No more updates will come: ${state} took over the exchange`,
  WAS: (state) => `We took over the exchange from ${state}`,
  NODEL: (state) => `We asked to stop updates, but the exchange belongs to ${state}`,
  ENFOR: (state) => `A child support inquiry came from ${state}; we keep the exchange`,
  JURIS: (state) => `Answers our child support inquiry; the exchange stays with ${state}`,
};

const WITH_MONTH: Wording = {
  FIN: (month) => `Benefits ended in ${month}`,
  DIED: (month) => `The earner on this account died in ${month}, with no known survivors`,
};

const FAMILY = new RegExp(`^(${Object.keys({ ...WITH_AGENCY, ...WITH_MONTH }).join("|")})(\\d*)$`);
const MONTH_AND_YEAR = date("MMYY");

/** The handbook itself writes both `B-I TERM` and `B-I-TERM`. */
function squeeze(code: string): string {
  return code.replace(/[\s-]/g, "").toUpperCase();
}

const FIXED_BY_SQUEEZED = new Map(Object.keys(FIXED).map((code) => [squeeze(code), code]));

/** Splits positions 290-297 into the code and the agency or month that it carries. */
export function parseCommunication(code: string | null): Communication {
  const squeezed = squeeze(code ?? "");
  const [, family, digits = ""] = FAMILY.exec(squeezed) ?? [];
  if (!family) {
    const known = FIXED_BY_SQUEEZED.get(squeezed);
    return { code: known ?? code?.trim() ?? "", agency: null, month: null };
  }
  if (family in WITH_AGENCY) {
    return { code: family, agency: digits.length === 3 ? digits : null, month: null };
  }
  const month = MONTH_AND_YEAR.parse(digits);
  return { code: family, agency: null, month: typeof month === "string" ? month : null };
}

function nameOfAgency(agency: string | null): string {
  if (agency === null) return "another state";
  const postal = stateOfAgency(agency);
  return postal ? stateName(postal) : `agency ${agency}`;
}

function listFamilies(wording: Wording, pattern: string, detail: string): Record<string, string> {
  return Object.fromEntries(
    Object.entries(wording).map(([family, word]) => [`${family} ${pattern}`, word(detail)]),
  );
}

export const COMMUNICATION: CodeTable = {
  name: "Communication code",
  citation: "BENDEX Handbook 1.220",
  codes: {
    ...FIXED,
    ...listFamilies(WITH_AGENCY, "nnn", "the state with agency code nnn"),
    ...listFamilies(WITH_MONTH, "MMYY", "month MM of year YY"),
  },
  explain(raw) {
    const { code, agency, month } = parseCommunication(raw);
    if (Object.hasOwn(FIXED, code)) return FIXED[code]!;
    if (Object.hasOwn(WITH_AGENCY, code)) return WITH_AGENCY[code]!(nameOfAgency(agency));
    if (!Object.hasOwn(WITH_MONTH, code)) return null;
    return WITH_MONTH[code]!(month ? formatMonth(month) : "a month not given");
  },
};
