import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { ERROR_CONDITION, VERIFICATION } from "@/lib/core/exchanges/sves/codes/verification";
import { verificationDetails } from "@/lib/core/exchanges/sves/verification-details";
import { UNKNOWN_CODE, meaningOf } from "@/lib/core/records/code-table";
import { hasOtherName, responseOf } from "./ssa-answers";
import { ERROR_ADVICE, RESULT_ADVICE, UNEXPLAINED_ADVICE } from "./verification-advice";

export interface Outcome {
  text: string;
  steps: readonly string[];
}

export function verificationCode(record: StoredRecord): string | null {
  return responseOf(record)?.standard.verification.code ?? null;
}

/** What one SVES answer says about the SSN, and what to do about it. */
export function outcomeOf(record: StoredRecord): Outcome {
  const result = verificationCode(record);
  const code = result ?? responseOf(record)?.standard.response.error;
  if (!code) return { text: "SSA gave no result", steps: UNEXPLAINED_ADVICE };
  const meaning = meaningOf(result ? VERIFICATION : ERROR_CONDITION, code);
  return {
    text: meaning === UNKNOWN_CODE ? `SSA answered with an unknown code, ${code}` : meaning,
    steps: (result ? RESULT_ADVICE : ERROR_ADVICE)[code] ?? UNEXPLAINED_ADVICE,
  };
}

/** A list of other SSNs follows the result, and neither a claim number nor an error checks the SSN. */
export function latestVerification(records: readonly StoredRecord[]): StoredRecord {
  const checked = records.find((record) => !["&", "Z", null].includes(verificationCode(record)));
  return checked ?? records[0]!;
}

/** The SSN that SSA offers in place of the one on the case. Null once the case has another. */
export function correctionIn(record: StoredRecord, ssnOnCase: string | null): string | null {
  const standard = responseOf(record)?.standard;
  if (!standard || standard.request.ssn !== ssnOnCase) return null;
  return hasOtherName(record) ? null : verificationDetails(standard.verification).correctedSsn;
}

/** Counted from 1. They tell a worker where to look on the card, and give no digit away. */
export function placesThatDiffer(ssn: string, other: string): number[] {
  return [...ssn].flatMap((digit, index) => (digit === other[index] ? [] : index + 1));
}
