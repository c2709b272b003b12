import { addDays, ageOn } from "@/lib/core/values/day";
import type { Calendar } from "../calendar";
import { Random } from "../random";
import { OTHER_STATES, budgetAward, listAidElsewhere, listAward, makeAccount } from "./listings";
import { type Household, type Person, appliedOn } from "./person";
import { RUNS } from "./state-records";
import { budgetClaim, checksOf, stopWorkAndClaim } from "./weekly-claims";

// What the state matches say about ordinary households: nothing that needs a worker.

/** Loading stays quick with a sample. The published worker's households are all in it. */
const SAMPLE = 0.15;

function addClaim(person: Person, random: Random, calendar: Calendar): void {
  const claim = stopWorkAndClaim(person, random, calendar.ago(random.int(20, 280)), {
    benefit: random.chance(0.2) ? "DI" : "UI",
    splitWeek: random.chance(0.2) ? random.int(2, 20) : undefined,
  });
  budgetClaim(person, claim, claim.begin);
  budgetClaim(person, claim, checksOf(claim).at(-1)!.issuedOn, 0);
}

function addSmallAccount(person: Person, random: Random, calendar: Calendar): void {
  const cells = makeAccount(random, calendar, random.int(10_00, 45_00));
  const run = random.int(0, 1);
  for (const source of ["state-assets", "irs"] as const) {
    person.state.listings.push({ source, week: RUNS[source][run]!, cells });
  }
}

function addEarlierState(person: Person, random: Random): void {
  const end = addDays(appliedOn(person), -random.int(10, 60));
  const period = random.chance(0.7)
    ? { start: addDays(end, -random.int(180, 700)), end }
    : { start: null, end: null };
  listAidElsewhere(person, RUNS.paris.at(-1)!, random.pick(OTHER_STATES), "Medicaid", period);
}

function addPension(person: Person, random: Random, calendar: Calendar): void {
  const type = random.chance(0.75) ? ("veterans" as const) : ("federal-pay" as const);
  const start = calendar.ago(random.int(600, 3000));
  const award = { type, monthlyAmount: random.int(170, 540) * 100, start };
  for (const week of RUNS.paris) listAward(person, week, award);
  budgetAward(person, award, start);
}

export function addStateRecords(
  { index, agencyCase, people }: Household,
  calendar: Calendar,
): void {
  const random = new Random("state-records", index);
  if (agencyCase.worker?.username !== "avega" && !random.chance(SAMPLE)) return;
  for (const { jobs, state } of people) {
    state.payrolls.push(...jobs.map((job) => ({ job, lastDay: null })));
  }

  const [head] = people;
  const isSettled = appliedOn(head) < calendar.ago(400);
  const hasBenefits = head.ssaChanges.length > 0;
  const isIdle = head.jobs.length === 0 && !hasBenefits && !head.ssiSince && !head.student;
  head.state.rsdiInPvs = hasBenefits && isSettled && random.chance(0.25);
  if (isIdle && random.chance(0.4)) addClaim(head, random, calendar);
  if (random.chance(0.15)) addSmallAccount(head, random, calendar);
  if (random.chance(isSettled ? 0.02 : 0.2)) addEarlierState(head, random);
  if (ageOn(head.dob, calendar.today) > 60 && random.chance(0.1))
    addPension(head, random, calendar);
}
