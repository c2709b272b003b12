import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { isRelativesRecord } from "@/lib/core/exchanges/sves/facts";
import { type SvesResponse, readSvesResponse } from "@/lib/core/exchanges/sves/response-layouts";
import type { TitleII } from "@/lib/core/exchanges/sves/title-ii-shape";
import type { TitleXVI } from "@/lib/core/exchanges/sves/title-xvi-shape";
import type { BenefitFact } from "@/lib/core/rules/facts";
import type { IncomeType } from "@/lib/core/rules/income-types";

// Everything here holds whole SSNs, and stays on the server.

const responses = new WeakMap<StoredRecord, SvesResponse>();

/** Null for a record of another source. Many tabs ask, so each record is read once. */
export function responseOf(record: StoredRecord): SvesResponse | null {
  if (record.source !== "sves") return null;
  if (!responses.has(record)) responses.set(record, readSvesResponse(record.content));
  return responses.get(record)!;
}

/** It may be about someone else, so nothing in it counts. */
export function isDoubted({ facts }: StoredRecord): boolean {
  return facts.every((fact) => fact.type === "identity");
}

export function hasOtherName({ facts }: StoredRecord): boolean {
  return facts.some((fact) => fact.type === "identity" && fact.name !== null);
}

/** With a corrected or second SSN, the other number on the record is the person's own. */
export function holdsRelativesRecord(record: StoredRecord): boolean {
  const response = responseOf(record);
  const code = response?.standard.verification.code;
  return response !== null && isRelativesRecord(response) && code !== "*" && code !== "&";
}

/** The Social Security part of an answer, if it can be taken as the person's. */
export function titleIIOf(record: StoredRecord): TitleII | null {
  if (isDoubted(record) || holdsRelativesRecord(record)) return null;
  return responseOf(record)?.titleII ?? null;
}

/** The SSI part of an answer, if it can be taken as the person's. */
export function titleXVIOf(record: StoredRecord): TitleXVI | null {
  return isDoubted(record) ? null : (responseOf(record)?.titleXVI ?? null);
}

export function benefitIn({ facts }: StoredRecord, income: IncomeType): BenefitFact | undefined {
  return facts.filter((fact) => fact.type === "benefit").find((fact) => fact.income === income);
}

export function reportsDeath({ facts }: StoredRecord): boolean {
  return facts.some((fact) => fact.type === "death" && !fact.retracted);
}
