export interface IncomeDescription {
  label: string;
  /** How a letter in Spanish names it, within a sentence. */
  inSpanish: string;
  /** What an income file may call it, besides its id. */
  otherNames: string[];
}

/** Every type of income, by the id that files and the API use. A new type is added only here. */
export const INCOME_TYPES = {
  wages: {
    label: "Wages",
    inSpanish: "salarios",
    otherNames: ["wage", "salary", "earnings", "employment"],
  },
  "self-employment": {
    label: "Self-employment",
    inSpanish: "trabajo por cuenta propia",
    otherNames: ["self employed"],
  },
  rsdi: {
    label: "Social Security",
    inSpanish: "Seguro Social",
    otherNames: ["social security", "oasdi", "ssdi", "title ii"],
  },
  ssi: {
    label: "SSI",
    inSpanish: "SSI",
    otherNames: ["supplemental security income", "title xvi"],
  },
  ui: {
    label: "Unemployment",
    inSpanish: "beneficios de desempleo",
    otherNames: ["unemployment", "unemployment insurance", "uib"],
  },
  di: {
    label: "State disability",
    inSpanish: "beneficios estatales por incapacidad",
    otherNames: ["state disability", "disability insurance", "sdi"],
  },
  veterans: {
    label: "Veterans' benefits",
    inSpanish: "beneficios para veteranos",
    otherNames: ["veterans benefits", "va"],
  },
  "federal-pay": { label: "Federal pay", inSpanish: "pagos federales", otherNames: [] },
  "workers-comp": {
    label: "Workers' compensation",
    inSpanish: "compensación laboral",
    otherNames: ["workers compensation"],
  },
  interest: { label: "Interest", inSpanish: "intereses", otherNames: [] },
  other: { label: "Other income", inSpanish: "otros ingresos", otherNames: ["other income"] },
} satisfies Record<string, IncomeDescription>;

export type IncomeType = keyof typeof INCOME_TYPES;

export const INCOME_TYPE_IDS = Object.keys(INCOME_TYPES) as IncomeType[];

export const EARNED_TYPES: readonly IncomeType[] = ["wages", "self-employment"];

/** One part of every type's description, by the type's id. */
export function byIncomeType<Part extends keyof IncomeDescription>(
  part: Part,
): Record<IncomeType, IncomeDescription[Part]> {
  const parts = INCOME_TYPE_IDS.map((id) => [id, INCOME_TYPES[id][part]]);
  return Object.fromEntries(parts) as Record<IncomeType, IncomeDescription[Part]>;
}

export const INCOME_LABELS = byIncomeType("label");

/** The label as it stands within a sentence. */
export function incomeInWords(income: IncomeType): string {
  return INCOME_LABELS[income].replace(/^(?!Social|SSI)./, (first) => first.toLowerCase());
}
