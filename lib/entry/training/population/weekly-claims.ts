import { type Day, addDays } from "@/lib/core/values/day";
import { type Cents, dropCents } from "@/lib/core/values/money";
import type { Random } from "../random";
import { budgetWages, enteredFromMonthOf } from "./budget";
import { type Person, appliedOn } from "./person";
import type { WeeklyClaim } from "./state-records";
import { WEEKS_PER_MONTH, makeJob } from "./work";

export const WEEKS_ALLOWED = 26;
const EARNINGS_DISREGARD = 50_00;
const DAYS_TO_ISSUE = 4;

export interface Check {
  week: number;
  weekEnding: Day;
  issuedOn: Day;
  amount: Cents;
  remaining: Cents;
  earnings: Cents | null;
}

/** Every check that the claim has paid or will pay. */
export function checksOf(claim: WeeklyClaim): Check[] {
  const checks: Check[] = [];
  let remaining = claim.weekly * WEEKS_ALLOWED;
  for (let week = 1; remaining > 0 && week <= (claim.weeksClaimed ?? Infinity); week++) {
    const earnings = claim.earnings?.[week] ?? null;
    const due = claim.weekly - Math.max(0, (earnings ?? 0) - EARNINGS_DISREGARD);
    const weekEnding = addDays(claim.begin, week * 7 - 1);
    const issuedOn = addDays(weekEnding, DAYS_TO_ISSUE);
    const paid = Math.min(due, remaining);
    for (const amount of week === claim.splitWeek ? [paid / 2, paid / 2] : [paid]) {
      remaining -= amount;
      checks.push({ week, weekEnding, issuedOn, amount, remaining, earnings });
    }
  }
  return checks;
}

/** The agency can learn nothing about a person before they apply. */
export function onceKnown(person: Person, day: Day): Day {
  return day > appliedOn(person) ? day : appliedOn(person);
}

/** Ends a job that the case budgeted, and opens a claim on the Sunday on or before `day`. */
export function stopWorkAndClaim(
  person: Person,
  random: Random,
  day: Day,
  terms: Partial<WeeklyClaim> = {},
): WeeklyClaim {
  const begin = addDays(day, -new Date(day).getUTCDay());
  const job = makeJob(random, addDays(begin, -random.int(480, 900)));
  person.state.payrolls.push({ job, lastDay: addDays(begin, -2) });
  budgetWages(person, job, onceKnown(person, job.hiredOn));
  const ended = { enteredOn: onceKnown(person, begin), start: begin, monthlyAmount: 0 };
  person.budget.push({ ...person.budget.at(-1)!, ...ended });

  const weekly = dropCents(job.hourlyPay * job.weeklyHours * 0.54);
  const claim = { benefit: "UI" as const, begin, weekly, ...terms };
  person.state.claims.push(claim);
  return claim;
}

export function monthlyAmountOf({ weekly }: WeeklyClaim): Cents {
  return dropCents(weekly * WEEKS_PER_MONTH);
}

export function budgetClaim(
  person: Person,
  claim: WeeklyClaim,
  day: Day,
  monthlyAmount = monthlyAmountOf(claim),
): void {
  person.budget.push({
    type: claim.benefit === "UI" ? "ui" : "di",
    payer: "Department of Labor",
    payerId: null,
    monthlyAmount,
    ...enteredFromMonthOf(day),
    enteredOn: onceKnown(person, day),
  });
}
