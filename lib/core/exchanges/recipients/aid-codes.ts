import type { CodeTable } from "@/lib/core/records/code-table";
import type { Program } from "@/lib/core/rules/programs";

const GENERAL_RELIEF = Array.from({ length: 10 }, (_, index) => [`9${index}`, "General relief"]);

/** The manual gives no programs. Cash aid that is not for families counts as general assistance. */
const BY_PROGRAM: Record<Program, Record<string, string>> = {
  SNAP: { "09": "Food stamps" },
  TANF: {
    "06": "Emergency aid for a family with an unemployed parent",
    "30": "Cash aid for a family",
    "31": "Cash aid for a family, paid by the state alone",
    "32": "Cash aid for an unemployed parent's family, paid by the state alone",
    "35": "Cash aid for an unemployed parent's family",
    "40": "Foster care, without federal money",
    "42": "Foster care, with federal money",
    "77": "Refugee demonstration project: a family",
    "78": "Refugee demonstration project: an unemployed parent's family",
  },
  MEDICAID: {
    "02": "Medical aid for a refugee or entrant",
    "13": "Medi-Cal: aged, in long-term care",
    "14": "Medi-Cal: aged, medically needy",
    "16": "Medi-Cal: aged, kept after losing SSI (Pickle)",
    "17": "Medi-Cal: aged, with a share of cost",
    "23": "Medi-Cal: blind, in long-term care",
    "24": "Medi-Cal: blind, medically needy",
    "26": "Medi-Cal: blind, kept after losing SSI (Pickle)",
    "27": "Medi-Cal: blind, with a share of cost",
    "34": "Medi-Cal: a medically needy family",
    "36": "Medi-Cal: a disabled widow or widower",
    "37": "Medi-Cal: a family with a share of cost",
    "51": "Medi-Cal: an immigrant under the 1986 amnesty",
    "52": "Medi-Cal, limited services: an immigrant under the 1986 amnesty",
    "53": "Medi-Cal: medically indigent, in long-term care",
    "56": "Medi-Cal: a farm worker under the 1986 amnesty",
    "57": "Medi-Cal, limited services: a farm worker under the 1986 amnesty",
    "58": "Medi-Cal: an undocumented immigrant",
    "63": "Medi-Cal: disabled, in long-term care",
    "64": "Medi-Cal: disabled, medically needy",
    "66": "Medi-Cal: disabled, kept after losing SSI (Pickle)",
    "67": "Medi-Cal: disabled, with a share of cost",
    "82": "Medi-Cal: a medically indigent child",
    "83": "Medi-Cal: a medically indigent child, with a share of cost",
    "86": "Medi-Cal: medically indigent and pregnant",
    "87": "Medi-Cal: medically indigent and pregnant, with a share of cost",
  },
  GA: {
    "01": "Cash aid for a refugee",
    "08": "Cash aid for an entrant",
    ...Object.fromEntries(GENERAL_RELIEF),
  },
};

export const AID_CODES: CodeTable = {
  name: "Aid code",
  citation: "California IEVS Recipient System Manual (1989), appendix C",
  codes: Object.assign({}, ...Object.values(BY_PROGRAM)),
};

const PROGRAM_BY_CODE = new Map(
  Object.entries(BY_PROGRAM).flatMap(([program, codes]) =>
    Object.keys(codes).map((code) => [code, program as Program]),
  ),
);

export function programOfAidCode(code: string | null): Program | undefined {
  return PROGRAM_BY_CODE.get(code ?? "");
}

export function isRefugeeCash(code: string | null): boolean {
  return code === "01" || code === "08";
}

/** We keep programs and not categories, so this is each program's most general code. */
export function aidCodeFor(programs: readonly Program[], age: number): string {
  if (programs.includes("TANF")) return "30";
  if (programs.includes("GA")) return "90";
  if (programs.includes("SNAP")) return "09";
  if (age >= 65) return "14";
  return age < 21 ? "82" : "34";
}
