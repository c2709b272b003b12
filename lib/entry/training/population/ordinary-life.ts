import { type Day, addDays, addMonths, ageOn, monthOf } from "@/lib/core/values/day";
import { type Calendar, FIRST_WEEK } from "../calendar";
import { Random } from "../random";
import { budgetSocialSecurity, budgetSsi, budgetWages, enteredFromMonthOf } from "./budget";
import { type Household, type Person, type SsaChange, appliedOn, programsOf } from "./person";
import { benefitOf, medicareOn, ssaRecordOn, ssiOn } from "./ssa-record";
import { makeJob, reportHire } from "./work";

// Income that the case knows about, and changes that need no worker.

/** Far enough back to come before the last cost-of-living file, on any day of the year. */
const DAYS_SINCE_BUDGET = 400;

function budgetedOn(person: Person, calendar: Calendar): Day {
  return [appliedOn(person), calendar.ago(DAYS_SINCE_BUDGET)].sort().at(-1)!;
}

export function budgetBenefits({ people }: Household, calendar: Calendar): void {
  for (const person of people.filter((each) => each.ssaChanges.length > 0)) {
    budgetSocialSecurity(person, budgetedOn(person, calendar));
  }
}

function addSsi(person: Person, random: Random, calendar: Calendar): void {
  const day = budgetedOn(person, calendar);
  person.ssiSince = addMonths(monthOf(day), -random.int(1, 40));
  if (ssiOn(person, day) > 0) budgetSsi(person, day);
  else person.ssiSince = null;
}

const OTHER_INCOME = [
  { type: "self-employment", payer: "House cleaning" },
  { type: "self-employment", payer: "Delivery driving" },
  { type: "other", payer: "Child support" },
] as const;

function addEarnings(person: Person, random: Random, calendar: Calendar): void {
  const day = budgetedOn(person, calendar);
  if (random.chance(0.38)) {
    const job = makeJob(random, addDays(day, -random.int(130, 600)));
    person.jobs.push(job);
    budgetWages(person, job, day);
  } else if (random.chance(0.12)) {
    const amount = { payerId: null, monthlyAmount: random.int(15, 90) * 10_00 };
    person.budget.push({ ...random.pick(OTHER_INCOME), ...amount, ...enteredFromMonthOf(day) });
  }
}

/** An adult tells their worker at once. A pupil has no need to. */
function startJob(person: Person, random: Random, calendar: Calendar, isPupil: boolean): void {
  const week = random.int(0, FIRST_WEEK);
  const hiredOn = calendar.workdayAgo(week * 7 + random.int(14, 24));
  if (hiredOn <= appliedOn(person)) return;
  const job = makeJob(random, hiredOn, isPupil ? random.int(8, 15) : undefined);
  person.jobs.push(job);
  reportHire(person, job, week);
  if (!isPupil) budgetWages(person, job, addDays(hiredOn, 3));
}

function routineChange(person: Person, random: Random, on: Day): SsaChange["apply"] {
  const month = monthOf(on);
  const record = ssaRecordOn(person, on);
  const paysPremium = !record.buyIn && medicareOn(person, record, on).length > 0;
  if (paysPremium && programsOf(person).includes("MEDICAID") && random.chance(0.3)) {
    return () => ({ buyIn: { start: month, stop: null } });
  }
  const withheld = Math.ceil(benefitOf(record) / 10_000) * 10_00;
  const backPay = random.int(20_00, 400_00);
  const mayOweSupport = record.claims[0]?.disabledSince && !record.payee;
  return random.weighted<SsaChange["apply"]>([
    [50, ({ deposit }) => ({ deposit: deposit === "C" ? "E" : "C" })],
    [25, () => ({ backPay })],
    [mayOweSupport ? 8 : 0, () => ({ garnishment: withheld })],
  ]);
}

function addRoutineChanges(person: Person, random: Random, calendar: Calendar): void {
  const daysAgo = Array.from({ length: random.int(1, 3) }, () => random.int(1, FIRST_WEEK * 7));
  for (const days of daysAgo.sort((a, b) => b - a)) {
    const on = calendar.ago(days);
    person.ssaChanges.push({ on, apply: routineChange(person, random, on) });
  }
}

export function liveOrdinarily({ people }: Household, calendar: Calendar): void {
  for (const person of people) {
    const random = new Random("ordinary-life", person.id);
    const age = ageOn(person.dob, calendar.today);
    if (person.ssaChanges.length > 0) {
      if (age >= 18 && random.chance(0.6)) addSsi(person, random, calendar);
      addRoutineChanges(person, random, calendar);
    } else if (age >= 18) {
      if (random.chance(0.03) && !programsOf(person).includes("TANF"))
        addSsi(person, random, calendar);
      else addEarnings(person, random, calendar);
      const looking = person.jobs.length === 0 && !person.ssiSince;
      if (looking && random.chance(0.35)) startJob(person, random, calendar, false);
    } else if (age >= 16 && random.chance(0.5)) {
      startJob(person, random, calendar, true);
    }
  }
}
