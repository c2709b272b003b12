import { vi } from "vitest";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { db } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { freshDatabase } from "@/test/database";

// Four households that differ in what the law lets an agency ask of them.

const CASELOAD = `case_number,person_id,last_name,first_name,dob,ssn,programs,worker,address,city,snap_reporting,certified_on,next_review
1001,ADA,Quill,Ada,1980-01-01,900100001,SNAP,avega,12 Elm St,Marlow,change,2027-01-01,2027-12-01
1001,BEN,Quill,Ben,1982-01-01,900100002,SNAP,avega,,,,,
1002,CAL,Reed,Cal,1985-01-01,900100003,SNAP MEDICAID,avega,9 Oak St,Marlow,simplified,2027-01-01,2027-12-01
1002,DOT,Reed,Dot,2020-06-01,900100004,SNAP MEDICAID,avega,,,,,
1003,EVE,Stone,Eve,1990-01-01,900100005,SNAP,avega,3 Bay Rd,Marlow,simplified,2027-01-01,2027-12-01
1003,FAY,Stone,Fay,1960-01-01,900100006,SNAP,avega,,,,,
1004,GUS,Tull,Gus,1970-01-01,900100007,SNAP MEDICAID,avega,5 Fir Ln,Marlow,change,2027-01-01,2027-12-01`;

const PEOPLE = ["ADA", "BEN", "CAL", "DOT", "EVE", "FAY", "GUS"];

export function ssnOf(person: string) {
  return `90010000${PEOPLE.indexOf(person) + 1}`;
}

/** It is Thursday, 11 March 2027. Returns the worker. */
export async function openLetterAgency() {
  vi.stubEnv("MATCHDESK_TODAY", "2027-03-11");
  await freshDatabase();
  const worker = await addStaff("avega", ["worker"]);
  await changePolicy(system, { agencyName: "Marlow County", agencyPhone: "555-0100", state: "MD" });
  await importText("caseload", CASELOAD);
  return worker;
}

/** Imports a row about a person, and returns their newest alert. */
export async function match(person: string, source: string, header: string, row: string) {
  await importText(source, `ssn,${header}\n${ssnOf(person)},${row}`);
  const OR = [{ person: { externalId: person } }, { personId: null }];
  return (await db().alert.findFirstOrThrow({ where: { OR }, orderBy: { id: "desc" } })).id;
}

/** A job at $1,000 a month. */
export function hire(person: string, employer = "Tern Bakery") {
  const header = "employer,employer_address,hire_date,salary,pay_frequency";
  return match(
    person,
    "new-hire",
    header,
    `${employer},"1 Pier Rd, Marlow",2027-03-01,1000,monthly`,
  );
}

export function unemployment(person: string, weekly: number, issued = "2027-03-09") {
  return match(
    person,
    "pvs",
    "benefit,issued,amount,weekly_amount",
    `UI,${issued},${weekly},${weekly}`,
  );
}
