import { vi } from "vitest";
import { catchUpWithToday } from "@/lib/entry/jobs/daily-work";
import { db } from "@/lib/platform/database";
import { importText } from "@/test/agency";
import { bendexFile } from "@/test/bendex-files";
import { exported } from "@/test/results";
import { ADA } from "@/test/ssa-files";

// Ada Quill alone on case 1001, with the steps that tests of her matches share.

export const CASELOAD =
  "case_number,person_id,last_name,first_name,dob,ssn,programs,status,worker,claim_number";

export function importAda({
  programs = "SNAP",
  status = "active",
  dob = "1960-05-05",
  claim = "",
} = {}) {
  return importText(
    "caseload",
    `${CASELOAD}\n1001,P1,Quill,Ada,${dob},${ADA},${programs},${status},avega,${claim}\n`,
  );
}

export function budgetAda(type: string, dollars: number) {
  return importText(
    "income",
    `person_id,type,monthly_amount,start\nP1,${type},${dollars},2024-01-01\n`,
  );
}

export function importBendex(...lines: string[]) {
  return importText("bendex", bendexFile(process.env.MATCHDESK_TODAY!, lines));
}

export async function turnTo(day: string) {
  vi.stubEnv("MATCHDESK_TODAY", day);
  await catchUpWithToday();
}

/** Every alert, as "kind status". */
export async function alertsInBrief() {
  return (await exported("alerts")).map(({ kind, status }) => `${kind} ${status}`);
}

export async function newestAlertId() {
  return (await db().alert.findFirstOrThrow({ orderBy: { id: "desc" } })).id;
}
