/** Days for which an answer is fresh enough that asking again is needless. */
export const LIKE_REQUEST_DAYS = 10;

export interface RequestKindEntry {
  label: string;
  description: string;
  /** Positions 63 and 64 of the request. */
  titleII: string | null;
  titleXVI: string | null;
  /** Other kinds whose answer is part of this one's. */
  includes: readonly string[];
}

function kind(
  label: string,
  description: string,
  [titleII = null, titleXVI = null]: (string | null)[],
  includes: string[] = [],
): RequestKindEntry {
  return { label, description, titleII, titleXVI, includes };
}

/** SVES/SOLQ Manual, section 7A. A prisoner query has its P in both positions (appendix I). */
export const REQUEST_KINDS = {
  benefits: kind(
    "Social Security and SSI",
    "Both benefits, Medicare and the SSN",
    ["Y", "Y"],
    ["verification", "title-ii", "title-xvi"],
  ),
  verification: kind("SSN verification", "Whether the SSN, name and birth date go together", []),
  "title-ii": kind("Social Security", "Title II benefits and Medicare", ["Y"], ["verification"]),
  "title-xvi": kind("SSI", "Title XVI benefits", [null, "Y"], ["verification"]),
  citizenship: kind("Citizenship", "Whether SSA's records support it. Medicaid only", []),
  prisoner: kind("Prisoner record", "Time in jail or prison", ["P", "P"]),
  quarters: kind("40 quarters", "Quarters of work, for a noncitizen's eligibility", [null, "Q"]),
};

export type RequestKind = keyof typeof REQUEST_KINDS;

export const REQUEST_KIND_IDS = Object.keys(REQUEST_KINDS) as RequestKind[];

/** The kinds of request that make one of this kind needless, itself among them. */
export function kindsAnswering(wanted: RequestKind): RequestKind[] {
  return REQUEST_KIND_IDS.filter(
    (each) => each === wanted || REQUEST_KINDS[each].includes.includes(wanted),
  );
}
