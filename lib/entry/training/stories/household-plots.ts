import { addDays } from "@/lib/core/values/day";
import { periodOfTerm } from "@/lib/core/values/quarter";
import { budgetWages } from "../population/budget";
import { makeAccount } from "../population/listings";
import { einAt } from "../population/numbers";
import { type Job, appliedOn } from "../population/person";
import { EMPLOYERS } from "../population/places";
import { quarterOfRun, taxYear } from "../population/state-records";
import { makeJob, monthlyWages } from "../population/work";
import type { Matter, Plot, Scene } from "./plot";
import { inRun } from "./state-scene";

// Matches about the past, whose alerts are about a whole case.

const EARNERS = ["single-parent", "two-parents"] as const;

const ACROSS_THE_LINE = {
  name: "Brandy Run Cold Storage Inc.",
  ein: einAt(400),
  address: "88 Depot Rd, Brandy Run, DE 19990",
  offersCoverage: false,
};

function onAidInTaxYear({ household, calendar }: Scene): void {
  const before = addDays(periodOfTerm(taxYear(calendar)).start, -70);
  for (const { dob, memberships } of household.people) {
    const membership = memberships[0]!;
    if (membership.appliedOn > before) membership.appliedOn = dob > before ? dob : before;
  }
}

/** A job that the case has long known about. */
function steadyJob({ head, calendar, random }: Scene): Job {
  const job = makeJob(random, calendar.ago(random.int(700, 1200)), random.int(16, 22));
  head.jobs.push(job);
  head.state.payrolls.push({ job, lastDay: null });
  budgetWages(head, job, appliedOn(head));
  return job;
}

function secondJob(scene: Scene): Matter {
  const { household, head, calendar, random } = scene;
  const { run, found } = inRun(scene, "wage");
  const steady = steadyJob(scene);
  const hiredOn = addDays(periodOfTerm(quarterOfRun(calendar, run)).start, random.int(3, 20));
  const employer = random.pick(EMPLOYERS.filter((each) => each !== steady.employer));
  const job = { ...makeJob(random, hiredOn, random.int(12, 20)), employer };
  const earner = household.people.findLast((each) => each.dob < calendar.ago(20 * 366)) ?? head;
  earner.jobs.push(job);
  earner.state.payrolls.push({ job, lastDay: null });
  return {
    ...found,
    proof: "The employer sent the wages month by month.",
    code: 4,
    incomeChange: monthlyWages(job),
    note: "Added the second job to the budget.",
    updateCase: (day) => budgetWages(earner, job, day),
  };
}

function hiddenAccount(scene: Scene, source: "state-assets" | "irs"): Matter {
  const { head, calendar, random } = scene;
  const { run, found } = inRun(scene, source);
  onAidInTaxYear(scene);
  const [known, ...unknown] = [random.int(20_00, 60_00), random.int(260_00, 640_00), 31_18].map(
    (amount) => makeAccount(random, calendar, amount),
  );
  for (const cells of [known!, ...unknown]) head.state.listings.push({ source, week: run, cells });
  const since = { enteredOn: appliedOn(head), start: appliedOn(head) };
  const account = { payer: known!.payer, payerId: known!.account };
  head.budget.push({ type: "interest", ...account, monthlyAmount: 3_00, ...since });
  return {
    ...found,
    proof: "The client brought in the statements.",
    code: 8,
    note: "The balance is under the resource limit.",
  };
}

export const HOUSEHOLD_PLOTS = {
  "second-job": { kinds: EARNERS, happen: secondJob },
  "hours-cut": {
    kinds: EARNERS,
    happen(scene) {
      const { head, calendar, random } = scene;
      const { run, found } = inRun(scene, "wage");
      const job = makeJob(random, periodOfTerm(quarterOfRun(calendar, run)).start, 14);
      head.jobs.push(job);
      head.state.payrolls.push({ job, lastDay: null });
      const budgetedJob = { ...job, weeklyHours: 24 };
      budgetWages(head, budgetedJob, job.hiredOn);
      return {
        ...found,
        proof: "The client brought in four pay stubs.",
        code: 5,
        incomeChange: monthlyWages(budgetedJob) - monthlyWages(job),
        note: "The hours were cut. Budgeted the lower wages.",
      };
    },
  },
  "wages-of-another": {
    kinds: EARNERS,
    happen(scene) {
      const { head, calendar, random } = scene;
      const { run, found } = inRun(scene, "wage");
      const { start, end } = periodOfTerm(quarterOfRun(calendar, run));
      const name = { firstName: "Ignatius", middleName: null, lastName: "Zabrowski" };
      head.state.payrolls.push({ job: makeJob(random, start), lastDay: end, name });
      return { ...found, code: 7, note: "The employer reported another worker under this SSN." };
    },
  },
  "worked-out-of-state": {
    kinds: EARNERS,
    happen(scene) {
      const { head, calendar, random } = scene;
      onAidInTaxYear(scene);
      steadyJob(scene);
      const { start, end } = periodOfTerm(taxYear(calendar));
      const job = { ...makeJob(random, addDays(start, 30), 22), employer: ACROSS_THE_LINE };
      head.state.payrolls.push({ job, lastDay: addDays(end, -20), outOfState: true });
      return {
        ...inRun({ ...scene, week: 0 }, "beer").found,
        proof: "The client brought in the last pay stub.",
        code: 8,
        note: "The job has ended.",
      };
    },
  },
  "account-in-state-file": {
    kinds: ["older-adult", "older-couple", "single-parent"],
    happen: (scene) => hiddenAccount(scene, "state-assets"),
  },
  "account-in-irs-file": {
    kinds: ["older-adult", "single-adult"],
    happen: (scene) => hiddenAccount(scene, "irs"),
  },
} satisfies Record<string, Plot>;
