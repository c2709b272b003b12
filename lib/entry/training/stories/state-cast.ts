import { Random, type Weighted } from "../random";
import { WORKERS, workerNamed } from "../staff";
import type { CourseName } from "./courses";
import type { Casting, PlotName } from "./story";

type Line = readonly [username: string, week: number, plot: PlotName, course: CourseName];

const SCRIPTED: readonly Line[] = [
  // Alma Vega's To do.
  ["avega", 1, "applicant", "untouched"],
  ["avega", 1, "unemployment-runs-out", "untouched"],
  ["avega", 2, "second-job", "untouched"],
  ["avega", 2, "account-in-state-file", "untouched"],
  ["avega", 1, "account-in-irs-file", "untouched"],
  ["avega", 0, "worked-out-of-state", "untouched"],
  ["avega", 1, "aid-in-other-states", "untouched"],
  ["avega", 0, "disqualified", "untouched"],
  ["avega", 3, "on-two-cases", "noted"],
  // Her other tabs, and cleared by rule.
  ["avega", 15, "second-job", "worked"],
  ["avega", 11, "account-in-irs-file", "worked"],
  ["avega", 9, "unemployment-begins", "worked"],
  ["avega", 8, "injured-at-work", "worked"],
  ["avega", 14, "veterans-benefit", "worked"],
  ["avega", 1, "unemployment-stops-early", "untouched"],
  ["avega", 4, "disqualification-served", "untouched"],
  // Neither of these two may see tax data.
  ["jcallahan", 1, "account-in-irs-file", "untouched"],
  ["pdesai", 1, "account-in-irs-file", "untouched"],
  ["avega", 2, "hours-cut", "untouched"],
  ["pdesai", 2, "wages-of-another", "untouched"],
  ["kbrooks", 2, "one-ssn-two-names", "noted"],
  ["kbrooks", 1, "federal-annuity", "untouched"],
  ["kbrooks", 1, "state-disability-begins", "untouched"],
  ["wtran", 10, "on-two-cases", "worked"],
];

const USUAL_PLOTS: Weighted<PlotName> = [
  [30, "second-job"],
  [3, "wages-of-another"],
  [18, "unemployment-begins"],
  [8, "unemployment-runs-out"],
  [4, "state-disability-begins"],
  [12, "account-in-state-file"],
  [8, "aid-in-other-states"],
  [4, "veterans-benefit"],
  [3, "injured-at-work"],
  [3, "disqualified"],
  [3, "disqualification-served"],
];

const HOUSEHOLDS_PER_STORY = 40;
const USUAL_DAYS = 16;
const OLDEST_WEEK = 15;

/** The stories that the state matches bring. */
export function castStateStories(households: number): Casting[] {
  const others = WORKERS.filter(({ username, share }) => username !== "avega" && share > 5);
  const byChance = Array.from({ length: households / HOUSEHOLDS_PER_STORY }, (_, place) => {
    const random = new Random("state-casting", place);
    const worker = others[place % others.length]!;
    const week = random.chance(0.35) ? OLDEST_WEEK : random.int(0, OLDEST_WEEK);
    const plot = random.weighted(USUAL_PLOTS);
    return { plot, course: "worked" as const, worker, week, days: random.int(6, worker.pace) };
  });
  const scripted = SCRIPTED.map(([username, week, plot, course]) => {
    return { week, plot, course, worker: workerNamed(username), days: USUAL_DAYS };
  });
  return [...scripted, ...byChance];
}
