import { ageOn } from "@/lib/core/values/day";
import { budgetWages } from "../population/budget";
import { closeCases } from "../population/household";
import type { HireReport, Job, Name } from "../population/person";
import { makeJob, monthlyWages, reportHire } from "../population/work";
import type { Matter, Plot, Scene } from "./plot";

const WORKING_AGE = ["single-parent", "single-parent", "two-parents", "single-adult"] as const;

const PROOFS = [
  "The client brought in four pay stubs.",
  "The employer returned the wage form.",
  "The payroll office confirmed the hours and rate by phone.",
];

const OTHER_WORKERS: readonly Name[] = [
  { firstName: "Wendell", middleName: null, lastName: "Szymanski" },
  { firstName: "Philippa", middleName: null, lastName: "Voorhees" },
  { firstName: "Ulrich", middleName: null, lastName: "Lindqvist" },
  { firstName: "Thaddeus", middleName: null, lastName: "Ezell" },
];

interface Terms {
  daysBeforeReport?: number;
  weeklyHours?: number;
  flaws?: Partial<HireReport>;
}

function recentJob({ week, calendar, random }: Scene, terms: Terms = {}): Job {
  const days = week * 7 + 3 + (terms.daysBeforeReport ?? random.int(6, 20));
  return makeJob(random, calendar.workdayAgo(days), terms.weeklyHours);
}

function inNewHire({ head, week, calendar }: Scene): Pick<Matter, "person" | "receivedOn"> {
  return { person: head, receivedOn: calendar.newHireDay(week) };
}

function takeJob(scene: Scene, terms: Terms = {}): Matter {
  const { head, week, random } = scene;
  const job = recentJob(scene, terms);
  head.jobs.push(job);
  reportHire(head, job, week, terms.flaws);
  return {
    ...inNewHire(scene),
    proof: random.pick(PROOFS),
    code: 4,
    incomeChange: monthlyWages(job),
    note: random.pick([
      "Wages added to the budget.",
      "Budgeted the average of the pay received so far.",
      null,
    ]),
    updateCase: (day) => budgetWages(head, job, day),
  };
}

function reportAgain({ head }: Scene, week: number): void {
  reportHire(head, head.hireReports[0]!.job, week);
}

function neverStarted(scene: Scene): Matter {
  const { head, week } = scene;
  reportHire(head, recentJob(scene), week);
  const proof = "The employer says that the client never started and was paid nothing.";
  return { ...inNewHire(scene), proof, code: 8, note: "No wages to budget." };
}

export const JOB_PLOTS = {
  "new-job": { kinds: WORKING_AGE, happen: (scene) => takeJob(scene) },
  "full-time-job": {
    kinds: ["single-adult"],
    happen: (scene) => ({
      ...takeJob(scene, { weeklyHours: 40 }),
      code: 2,
      note: "Wages are over the income limit.",
      updateCase: (day) => closeCases(scene.household, day),
    }),
  },
  "both-parents-hired": {
    kinds: ["two-parents"],
    happen(scene) {
      // Under simplified reporting both jobs could be held, and nobody would work them together.
      const { agencyCase } = scene.household;
      agencyCase.snapReporting &&= "change";
      const { person } = takeJob({ ...scene, head: scene.household.people[1]! });
      return { ...takeJob(scene), alsoAbout: person };
    },
  },
  "job-already-told": {
    kinds: WORKING_AGE,
    happen: (scene) => ({
      ...takeJob(scene),
      proof: undefined,
      code: 1,
      note: "The client had reported this job. The change form was waiting to be keyed.",
    }),
  },
  "job-reported-late": {
    kinds: WORKING_AGE,
    programs: ["SNAP"],
    happen: (scene) => takeJob(scene, { daysBeforeReport: scene.random.int(62, 80) }),
  },
  "job-with-few-details": {
    kinds: WORKING_AGE,
    happen: (scene) => takeJob(scene, { flaws: { sparse: true } }),
  },
  "job-details-follow": {
    kinds: WORKING_AGE,
    happen(scene) {
      const matter = takeJob(scene, { flaws: { sparse: true } });
      reportAgain(scene, scene.week - 1);
      return matter;
    },
  },
  "job-never-started": { kinds: WORKING_AGE, happen: neverStarted },
  "job-reported-again": {
    kinds: WORKING_AGE,
    happen(scene) {
      const matter = neverStarted(scene);
      reportAgain(scene, scene.week - 8);
      return matter;
    },
  },
  "work-study": {
    kinds: ["student"],
    happen: (scene) => ({
      ...takeJob(scene, { weeklyHours: 10 }),
      proof: "The college sent the financial aid award letter.",
      code: 6,
      note: "A federal work-study placement.",
      updateCase: undefined,
    }),
  },
  "employer-gone": {
    kinds: WORKING_AGE,
    happen(scene) {
      const note =
        "Wrote to the employer and called twice. The client says that it was one unpaid trial shift.";
      return { ...neverStarted(scene), proof: undefined, code: 10, note };
    },
  },
  "asked-to-close": {
    kinds: ["single-adult"],
    happen: (scene) => ({
      ...takeJob(scene),
      proof: undefined,
      code: 3,
      note: "The client asked in writing to close the case.",
      updateCase: (day) => closeCases(scene.household, day),
    }),
  },
  "job-after-closing": {
    kinds: WORKING_AGE,
    happen(scene) {
      closeCases(scene.household, scene.calendar.ago(scene.week * 7 + 60));
      takeJob(scene);
      return null;
    },
  },
  "mistyped-ssn": {
    kinds: WORKING_AGE,
    happen(scene) {
      const { head, week, random } = scene;
      reportHire(head, recentJob(scene), week, { name: random.pick(OTHER_WORKERS), dob: null });
      return {
        ...inNewHire(scene),
        code: 7,
        note: "The employer had mistyped a digit of another worker's SSN.",
      };
    },
  },
  "job-for-a-child": {
    kinds: ["widowed-parent"],
    happen(scene) {
      const { household, week, calendar } = scene;
      const child = household.people.find(({ dob }) => ageOn(dob, calendar.today) < 10)!;
      reportHire(child, recentJob(scene), week, { dob: null });
      const note = "Someone is using the child's SSN. Gave the parent the identity theft leaflet.";
      return { ...inNewHire(scene), person: child, code: 7, note };
    },
  },
} satisfies Record<string, Plot>;
