import { inEightDigits } from "@/lib/core/records/alien-number";
import type { Program } from "@/lib/core/rules/programs";
import { type Day, ageOn } from "@/lib/core/values/day";
import { aidCodeFor } from "../recipients/aid-codes";
import { caseIdOf } from "../recipients/case-id";
import { inCapitals, written } from "../recipients/written-text";
import { AP20, AP22, AP25 } from "./layouts";

export type Transaction = "AP20" | "AP22" | "AP25";

export interface SaveRequest {
  alienNumber: string;
  /** Null when the applicant match is not wanted, or there is no SSN that may go out. */
  ssn: string | null;
  /** The SSN under which an AP20 opened this case. */
  caseSsn: string | null;
  lastName: string;
  firstName: string | null;
  middleName: string | null;
  dob: Day;
  sex: string | null;
  caseNumber: string;
  programs: readonly Program[];
  appliedOn: Day;
}

const NO_FIRST_NAME = "#";

/** The state takes no other county code, and answers nothing at all to one. */
export function isSaveCounty(code: string): boolean {
  return Number(code) >= 1 && Number(code) <= 58;
}

/** Whoever lacks something that AP20 and AP25 require goes as an AP22, so SAVE is still asked. */
export function writeSaveRequest(
  request: SaveRequest,
  { county, today }: { county: string; today: Day },
): { transaction: Transaction; line: string } {
  const { ssn, caseSsn, sex, dob, caseNumber } = request;
  const common = {
    createdOn: today,
    county,
    lastName: written("lastName", request.lastName),
    firstName: written("firstName", request.firstName),
    alienNumber: inEightDigits(request.alienNumber),
  };
  const caseId = caseIdOf(caseNumber, county);
  if (!ssn || !caseId || (sex !== "F" && sex !== "M")) {
    const transaction = "AP22";
    const line = AP22.write({ ...common, transaction, caseNumber: inCapitals(caseNumber) });
    return { transaction, line };
  }
  const applicant = {
    ...common,
    ssn,
    dob,
    sex,
    serial: caseId.serial,
    unit: caseId.unit,
    aidCode: aidCodeFor(request.programs, ageOn(dob, today)),
    appliedOn: request.appliedOn,
    firstName: common.firstName || NO_FIRST_NAME,
    middleInitial: written("middleInitial", request.middleName),
  };
  const transaction = caseSsn && caseSsn !== ssn ? "AP25" : "AP20";
  const draft = { ...applicant, transaction, otherSsn: caseSsn };
  return { transaction, line: (transaction === "AP25" ? AP25 : AP20).write(draft) };
}
