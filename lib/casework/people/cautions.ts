import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { cautionAbout } from "@/lib/core/exchanges/bendex/facts";
import { bendexRecord } from "@/lib/core/exchanges/bendex/layout";
import { sdxTable } from "@/lib/core/exchanges/sdx";
import { storedRow } from "@/lib/core/exchanges/table-exchange";
import { UNKNOWN_CODE } from "@/lib/core/records/code-table";
import type { IncomeType } from "@/lib/core/rules/income-types";
import { type Day, type Month, formatDate, yearOf } from "@/lib/core/values/day";
import {
  benefitIn,
  holdsRelativesRecord,
  isDoubted,
  reportsDeath,
  titleIIOf,
  titleXVIOf,
} from "./ssa-answers";

// What a worker should know about a record, beyond what its alerts say.

export function doubtAbout(record: StoredRecord): string | null {
  const doubt = record.facts.find((fact) => fact.type === "identity");
  if (!doubt || !isDoubted(record) || holdsRelativesRecord(record)) return null;
  const reason = doubt.name ? `${doubt.reason}: ${doubt.name}` : doubt.reason;
  return `The record of ${formatDate(record.asOf)} may be about someone else, so it was not compared. ${reason}.`;
}

export function relativesRecord(record: StoredRecord): string | null {
  if (!holdsRelativesRecord(record)) return null;
  return `On ${formatDate(record.asOf)} SSA sent the Social Security record of someone with another SSN, often a spouse or child. It was not compared. Ask SSA's office for this person's own.`;
}

export function unknownStatus(record: StoredRecord, income: IncomeType): string | null {
  if (benefitIn(record, income)?.status !== UNKNOWN_CODE) return null;
  return "The payment status is an unknown code, and was counted as not paid. Ask SSA what it means before acting on it.";
}

function dateWithoutStatus(benefit: string, diedOn: Day | Month | null | undefined): string[] {
  if (!diedOn) return [];
  return [
    `The ${benefit} record has a date of death, ${formatDate(diedOn)}, but its payment status does not show a death.`,
  ];
}

function ssiSigns(status: string | null, diedOn: Day | Month | null): string[] {
  const dated = diedOn ? ` (${formatDate(diedOn)})` : "";
  if (status === "S01")
    return [`SSI is suspended because the Treasury reported a possible death${dated}.`];
  return dateWithoutStatus("SSI", diedOn);
}

function svesSigns(record: StoredRecord): string[] {
  const ssi = titleXVIOf(record);
  return [
    ...dateWithoutStatus("Social Security", titleIIOf(record)?.person.deathDate),
    ...(ssi ? ssiSigns(ssi.payment.status, ssi.person.deathDate) : []),
  ];
}

/** Signs of death that raise no alert. */
export function signsOfDeath(record: StoredRecord): string[] {
  if (isDoubted(record) || reportsDeath(record)) return [];
  if (record.source === "bendex") {
    const caution = cautionAbout(bendexRecord.read(record.content).values);
    return caution ? [caution] : [];
  }
  if (record.source === "sdx") {
    const row = storedRow(sdxTable, record.content, yearOf(record.receivedOn));
    return ssiSigns(row.payment_status, row.date_of_death);
  }
  return svesSigns(record);
}

/** For tabs whose answer is about something else. */
export function anyWordOfDeath(record: StoredRecord): string[] {
  return reportsDeath(record)
    ? ["This record reports that the person has died."]
    : signsOfDeath(record);
}
