import type { Day } from "@/lib/core/values/day";
import { toDecimal } from "@/lib/core/values/money";
import { formatSsn } from "@/lib/core/values/ssn";
import { type CsvRow, type Delivery, inCapitals, toCsv } from "@/lib/entry/training/delivery";
import { WEEKS } from "../calendar";
import type { HireReport, Person } from "../population/person";
import { AGENCY } from "../staff";
import type { World } from "../world";

/** Employers' slips, by the week in which each comes. */
const SLIPS: Record<number, readonly CsvRow[]> = {
  12: [{ SSN: "900-41-227" }],
  5: [{ "Hire Date": "13/04/2020" }],
  1: [{ SSN: "APPLIED FOR" }, { Salary: "DOE" }],
};

function monthFirst(day: Day): string {
  return `${day.slice(5, 7)}/${day.slice(8)}/${day.slice(0, 4)}`;
}

function hireRow({ ssn }: Person, { job, name, dob, sparse }: HireReport): CsvRow {
  const { employer } = job;
  const ifGiven = (value: string): string | null => (sparse ? null : value);
  return {
    SSN: formatSsn(ssn),
    "Last Name": inCapitals(name.lastName),
    "First Name": inCapitals(name.firstName),
    DOB: dob && monthFirst(dob),
    "Hire Date": ifGiven(monthFirst(job.hiredOn)),
    Employer: employer.name,
    EIN: `${employer.ein.slice(0, 2)}-${employer.ein.slice(2)}`,
    "Employer Address": employer.address,
    Salary: ifGiven(toDecimal(job.hourlyPay)),
    "Pay Frequency": ifGiven("Hourly"),
    "Medical Benefits": ifGiven(employer.offersCoverage ? "Y" : "N"),
  };
}

function rowsOf(people: readonly Person[], wanted: (report: HireReport) => boolean): CsvRow[] {
  return people.flatMap((person) =>
    person.hireReports.filter(wanted).map((report) => hireRow(person, report)),
  );
}

export function newHireFiles({ calendar, clients, strangers }: World): Delivery[] {
  const everyone = [...clients, ...strangers].sort((a, b) => a.ssn.localeCompare(b.ssn));
  const spare = rowsOf(strangers, () => true);
  return WEEKS.flatMap((week) => {
    const rows = rowsOf(everyone, (report) => report.week === week);
    if (rows.length === 0) return [];
    const slips = (SLIPS[week] ?? []).map((slip, place) => ({
      ...spare[(week + place) % spare.length],
      ...slip,
    }));
    const receivedOn = calendar.newHireDay(week);
    return {
      source: "new-hire",
      name: `${AGENCY.state}_NEWHIRE_${receivedOn.replaceAll("-", "")}.csv`,
      receivedOn,
      content: toCsv(rows.toSpliced(rows.length / 2, 0, ...slips)),
      badRows: slips.length,
    };
  });
}
