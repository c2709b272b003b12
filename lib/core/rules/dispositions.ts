import type { AdverseAction } from "./alert-state";
import type { Program } from "./programs";
import type { AlertKind } from "./vocabulary";

export interface Disposition {
  label: string;
  /** It takes something from the household, so verification and notice must come first. */
  adverse?: boolean;
  /** The label of the monthly amount that it needs. */
  amount?: string;
  /** The amount is given only where it is known. */
  amountOptional?: true;
  /** What the note that it needs must say. */
  note?: string;
  /** A restricted alert can be about identity too. */
  onlyFor?: readonly AlertKind[];
}

/** Codes 1-7 are Maryland's New Hire codes (FIA Action Transmittal 98-44). */
export const DISPOSITIONS = {
  1: { label: "No change: already reported" },
  2: { label: "Closed or denied because of the match", adverse: true, amount: "Saved each month" },
  3: { label: "Closed or denied for another reason" },
  4: { label: "Benefits decreased", adverse: true, amount: "Monthly decrease" },
  5: { label: "Benefits increased", amount: "Monthly increase" },
  6: { label: "No change: income excluded", note: "why the income is excluded" },
  7: { label: "Wrong person or incorrect match", note: "how you know that the match is wrong" },
  8: { label: "No change: verified, no effect" },
  9: {
    label: "Closed for failure to cooperate",
    adverse: true,
    amount: "Saved each month",
    amountOptional: true,
  },
  10: { label: "Unable to verify", note: "what you tried, unless there is an affidavit" },
  11: { label: "Record corrected (identity)", onlyFor: ["identity", "restricted"] },
} as const satisfies Record<number, Disposition>;

export type DispositionCode = keyof typeof DISPOSITIONS;

export const ALREADY_REPORTED: DispositionCode = 1;
export const WRONG_PERSON: DispositionCode = 7;
export const NO_EFFECT: DispositionCode = 8;
export const NO_COOPERATION: DispositionCode = 9;
export const UNABLE_TO_VERIFY: DispositionCode = 10;
export const RECORD_CORRECTED: DispositionCode = 11;

/** What a form sends for SNAP in place of a code, to hold it until the next report. */
export const HOLD = "hold";

/** Codes that take nothing from a household, and need nothing that differs from alert to alert. */
export const BULK_CODES: readonly DispositionCode[] = [1, 3, 6, 8, 10, 11];

export function dispositionOf(code: number): Disposition | undefined {
  return (DISPOSITIONS as Record<number, Disposition>)[code];
}

export function codesFor(kind: string): DispositionCode[] {
  const codes = Object.keys(DISPOSITIONS).map(Number) as DispositionCode[];
  return codes.filter(
    (code) => dispositionOf(code)?.onlyFor?.some((each) => each === kind) ?? true,
  );
}

/** The match ended benefits, by what it showed or by the household's silence. */
export function isDiscontinuance(code: number | null | undefined): boolean {
  return code === 2 || code === NO_COOPERATION;
}

/** What an adverse code does to benefits, which its notice must have said. */
export function actionOf(code: number | null | undefined): AdverseAction | null {
  if (!dispositionOf(code ?? 0)?.adverse) return null;
  return isDiscontinuance(code) ? "end" : "reduce";
}

/** Medicaid is coverage, and has no monthly amount. */
export function amountLabelOf(code: number, program: Program): string | undefined {
  return program === "MEDICAID" ? undefined : dispositionOf(code)?.amount;
}

/** A code as one source's workers see it. */
export interface AgencyCode {
  code: number;
  label: string;
  meaning: DispositionCode;
  retired: boolean;
}

export function isAsBuiltIn({ code, label }: AgencyCode): boolean {
  return dispositionOf(code)?.label === label;
}

export const ADVERSE_CODES = codesFor("identity").filter((code) => dispositionOf(code)?.adverse);
