import { date } from "@/lib/core/records/field-types";
import type { Day, Month } from "@/lib/core/values/day";
import type { SvesStandard } from "./standard-shape";

export interface VerificationDetails {
  /** Code `*`: the SSN under which SSA found the person. */
  correctedSsn: string | null;
  /** Code `&`: up to five SSNs issued to the person. */
  issuedSsns: string[];
  /** Codes 3 and P: the birth date in SSA's main SSN file. */
  birthDate: Day | Month | null;
  /** Code X, unless the state that reported the death forbids passing it on. SOLQ gives none. */
  deathDate: Day | Month | null;
}

const slashedDate = date("MM/DD/CCYY");

/** Positions 109-153 hold SSNs or a date, according to the verification code. */
export function verificationDetails({
  code,
  data,
}: SvesStandard["verification"]): VerificationDetails {
  const ssns = data?.match(/\d{9}/g)?.filter((ssn) => Number(ssn) > 0) ?? [];
  const parsed = data && slashedDate.parse(data.slice(0, 10));
  const shownDate = typeof parsed === "string" ? parsed : null;
  return {
    correctedSsn: code === "*" ? (ssns[0] ?? null) : null,
    issuedSsns: code === "&" ? ssns : [],
    birthDate: code === "3" || code === "P" ? shownDate : null,
    deathDate: code === "X" ? shownDate : null,
  };
}
