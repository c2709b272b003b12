import type { Calendar } from "../calendar";
import { makeHousehold } from "../population/household";
import { budgetBenefits } from "../population/ordinary-life";
import type { Household, Person } from "../population/person";
import { addSocialSecurity } from "../population/social-security";
import { Random } from "../random";
import type { Worker } from "../staff";
import { BENEFIT_PLOTS } from "./benefit-plots";
import { CASELOAD_PLOTS } from "./caseload-plots";
import { CLAIM_PLOTS } from "./claim-plots";
import { COURSES, type CourseName, type Step } from "./courses";
import { ELIGIBILITY_PLOTS } from "./eligibility-plots";
import { HOUSEHOLD_PLOTS } from "./household-plots";
import { JOB_PLOTS } from "./job-plots";
import type { Plot } from "./plot";
import { SSA_PLOTS } from "./ssa-plots";

const PLOTS = {
  ...BENEFIT_PLOTS,
  ...JOB_PLOTS,
  ...CLAIM_PLOTS,
  ...HOUSEHOLD_PLOTS,
  ...ELIGIBILITY_PLOTS,
  ...SSA_PLOTS,
  ...CASELOAD_PLOTS,
};

export type PlotName = keyof typeof PLOTS;

export interface Casting {
  plot: PlotName;
  week: number;
  course: CourseName;
  worker: Worker;
  /** Days from receipt until the worker is done with it. */
  days: number;
  /** The case has no worker, although it lies in this one's team. */
  unassigned?: boolean;
  protected?: boolean;
}

/** A household to which something happens, and what staff have done about it by today. */
export interface Story {
  household: Household;
  worker: Worker;
  /** Whom the steps are about. */
  subject: Person | null;
  alsoAbout?: Person;
  steps: Step[];
}

/** The household is made for the plot, so that no day and no size of agency lacks one that fits. */
export function tellStory(casting: Casting, index: number, calendar: Calendar): Story {
  const { worker, week, days } = casting;
  const plot: Plot = PLOTS[casting.plot];
  const random = new Random("story", index);
  const kind = random.pick(plot.kinds);
  const appliedOn = calendar.workdayAgo(random.int(400, 1800));
  const assigned = { team: worker.team, worker: casting.unassigned ? null : worker };
  const household = makeHousehold(
    { index, kind, appliedOn, programs: plot.programs, ...assigned },
    calendar,
  );
  const [head] = household.people;
  head.protected = casting.protected ?? false;
  addSocialSecurity(household, kind, calendar);
  budgetBenefits(household, calendar);

  const matter = plot.happen({ household, head, week, calendar, random });
  if (!matter) return { household, worker, subject: null, steps: [] };

  const lastDay = calendar.ago(worker.leftDaysAgo ?? 0);
  const planned: Step[] = COURSES[casting.course]({ matter, days, random });
  const steps = planned.filter((step) => step.on <= lastDay);
  const update = steps.find((step) => step.move === "update-case");
  if (update) matter.updateCase?.(update.on);
  return { household, worker, subject: matter.person, alsoAbout: matter.alsoAbout, steps };
}
