import type { Day } from "@/lib/core/values/day";
import { type Cents, dropCents } from "@/lib/core/values/money";
import type { Random } from "../random";
import type { HireReport, Job, Person } from "./person";
import { EMPLOYERS } from "./places";

export const WEEKS_PER_MONTH = 4.3;

export function makeJob(random: Random, hiredOn: Day, weeklyHours = random.int(16, 32)): Job {
  const hourlyPay = 15_00 + 25 * random.int(0, 20);
  return { employer: random.pick(EMPLOYERS), hiredOn, hourlyPay, weeklyHours };
}

export function monthlyWages({ hourlyPay, weeklyHours }: Job): Cents {
  return dropCents(hourlyPay * weeklyHours * WEEKS_PER_MONTH);
}

export function reportHire(
  person: Person,
  job: Job,
  week: number,
  flaws: Partial<HireReport> = {},
): void {
  person.hireReports.push({ week, job, name: person, dob: person.dob, ...flaws });
}
