import { FIRST_WEEK } from "../calendar";
import { Random, type Weighted } from "../random";
import { WORKERS, type Worker, workerNamed } from "../staff";
import type { CourseName } from "./courses";
import { castStateStories } from "./state-cast";
import type { Casting, PlotName } from "./story";

type Line = readonly [week: number, plot: PlotName, course: CourseName, more?: Partial<Casting>];

const USUAL_DAYS = 12;

/** The queue that most people see first, so none of it is left to chance. */
const ALMA_VEGA: readonly Line[] = [
  // Overdue, then due soon.
  [7, "benefit-rises", "noted"],
  [7, "new-job", "asked"],
  [6, "new-award", "untouched"],
  [5, "full-time-job", "verified", { days: 30 }],
  // The rest of To do.
  [5, "benefit-rises-twice", "untouched"],
  [4, "new-job", "reopened"],
  [3, "benefit-falls", "case-updated"],
  [2, "job-already-told", "case-updated"],
  [2, "benefit-rises-on-two-cases", "untouched"],
  [2, "surname-differs", "untouched"],
  [2, "buy-in-ends", "questioned"],
  [1, "death", "untouched"],
  [1, "job-reported-late", "untouched"],
  [1, "mistyped-ssn", "untouched"],
  [0, "new-job", "untouched", { protected: true }],
  [2, "in-jail", "untouched"],
  [1, "ssn-transposed", "untouched"],
  [0, "ssi-beside-tanf", "untouched"],
  [4, "death-retracted", "noted"],
  [3, "both-parents-hired", "untouched"],
  [1, "repaying-ssa", "untouched"],
  [0, "parents-death", "untouched"],
  [2, "citizenship-unconfirmed", "untouched"],
  // Waiting.
  [1, "new-job", "asked", { days: 15 }],
  [1, "full-time-job", "asked", { days: 18 }],
  [1, "moved-away", "asked", { days: 9 }],
  // Held.
  [8, "job-reported-late", "held"],
  [3, "job-reported-late", "held"],
  // Done.
  [16, "benefit-rises", "worked"],
  [15, "job-reported-again", "worked"],
  [15, "death", "worked", { days: 20 }],
  [14, "new-job", "worked", { days: 27 }],
  [13, "full-time-job", "no-reply"],
  [13, "benefit-falls", "worked", { days: 4 }],
  [12, "mistyped-ssn", "worked"],
  [12, "new-award", "worked", { days: 48 }],
  [11, "work-study", "worked", { days: 18 }],
  [10, "surname-differs", "worked", { days: 33 }],
  [9, "job-already-told", "worked", { days: 3 }],
  [9, "moved-away", "worked", { days: 24 }],
  [8, "employer-gone", "worked", { days: 39 }],
  [7, "asked-to-close", "worked"],
  [6, "benefit-stops", "worked", { days: 5 }],
  [5, "full-time-job", "worked", { days: 26 }],
  [3, "new-job", "worked", { days: 19 }],
  [3, "ssn-corrected", "worked"],
  [12, "in-jail", "worked"],
  [11, "birth-date-differs", "worked"],
  [13, "name-differs", "worked"],
  [14, "ssn-not-on-file", "worked"],
  [8, "two-ssns", "worked"],
  // Cleared by rule.
  [2, "short-stay", "untouched"],
  [6, "buy-in-ends", "untouched"],
  [4, "job-after-closing", "untouched"],
  [9, "record-overtaken", "untouched"],
];

const SCRIPTED: Record<string, readonly Line[]> = {
  avega: ALMA_VEGA,
  jcallahan: [
    [9, "new-job", "asked"],
    [8, "benefit-rises", "untouched"],
    [7, "job-for-a-child", "noted"],
    [6, "benefit-falls", "untouched"],
  ],
  pdesai: [
    [2, "job-details-follow", "untouched"],
    [11, "new-job", "assigned", { unassigned: true }],
    [2, "new-award", "untouched", { unassigned: true }],
    [0, "new-job", "untouched", { unassigned: true }],
  ],
  iportillo: [[1, "benefit-rises", "untouched", { unassigned: true }]],
  rstroud: [
    [14, "benefit-rises", "worked"],
    [10, "new-job", "worked"],
    [6, "benefit-stops", "noted"],
    [4, "new-job", "asked"],
    [1, "death", "untouched"],
  ],
  ysato: [
    [2, "new-job", "untouched"],
    [0, "benefit-rises", "untouched"],
    [1, "back-pay", "untouched"],
    [2, "job-then-move", "untouched"],
    [3, "job-then-merge", "untouched"],
    [1, "reopened-then-job", "untouched"],
  ],
};

const USUAL_STORIES: Weighted<readonly [PlotName, CourseName]> = [
  [20, ["new-job", "worked"]],
  [5, ["full-time-job", "worked"]],
  [3, ["full-time-job", "no-reply"]],
  [10, ["job-already-told", "worked"]],
  [5, ["job-never-started", "worked"]],
  [4, ["job-reported-late", "held"]],
  [2, ["job-with-few-details", "worked"]],
  [2, ["work-study", "worked"]],
  [1, ["employer-gone", "worked"]],
  [2, ["asked-to-close", "worked"]],
  [2, ["mistyped-ssn", "worked"]],
  [1, ["job-for-a-child", "worked"]],
  [13, ["benefit-rises", "worked"]],
  [1, ["benefit-rises-on-two-cases", "worked"]],
  [8, ["new-award", "worked"]],
  [6, ["benefit-falls", "worked"]],
  [5, ["benefit-stops", "worked"]],
  [3, ["death", "worked"]],
  [3, ["moved-away", "worked"]],
  [3, ["surname-differs", "worked"]],
  [2, ["buy-in-ends", "untouched"]],
];

/** Of a worker's share of the households, one in this many has a story. */
const HOUSEHOLDS_PER_STORY = 13;

const ALL_SHARES = WORKERS.reduce((total, worker) => total + worker.share, 0);

function byChance(worker: Worker, households: number): Casting[] {
  const length = Math.round((households * worker.share) / ALL_SHARES / HOUSEHOLDS_PER_STORY);
  return Array.from({ length }, (_, place) => {
    const random = new Random("casting", worker.username, place);
    const [plot, course] = random.weighted(USUAL_STORIES);
    const days = Math.max(random.int(3, worker.pace), random.int(3, worker.pace));
    // Leaning towards the latest weeks gives everyone a queue, for less history to play.
    const week = random.int(0, random.chance(0.3) ? 4 : FIRST_WEEK - 1);
    return { plot, course, worker, days, week };
  });
}

export function castStories(households: number): Casting[] {
  const scripted = Object.entries(SCRIPTED).flatMap(([username, lines]) =>
    lines.map(([week, plot, course, more]) => {
      return { week, plot, course, worker: workerNamed(username), days: USUAL_DAYS, ...more };
    }),
  );
  const others = WORKERS.filter(
    (worker) => SCRIPTED[worker.username] !== ALMA_VEGA && !worker.expected && !worker.leftDaysAgo,
  );
  return [
    ...scripted,
    ...castStateStories(households),
    ...others.flatMap((worker) => byChance(worker, households)),
  ];
}
