import type { Actor } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import type { ClearingRule } from "@/lib/core/rules/vocabulary";
import { addDays, formatDate } from "@/lib/core/values/day";
import { AGES } from "./ages";
import {
  type Counted,
  countAlerts,
  countAtRisk,
  countCleared,
  totalOf,
  withEveryone,
} from "./count-alerts";
import type { MeasureName } from "./measures";
import { type ReportContext, narrowed, reportContext } from "./report-context";

const RECENT_DAYS = 90;
const WEEKS_BACK = 8;
const MOST_STRETCHES = 7;
export const WEEKS_OF_PACE = 4;

/** 45 CFR 205.56 */
export const TANF_CAP_PERCENT = 20;

export interface Named {
  label: string;
  measure: MeasureName;
}

/** Counts, with the context that their links need. */
export interface Figures {
  context: ReportContext;
  counts: Counted["counts"];
}

export interface Dashboard {
  /** The last 90 days, to today. */
  recent: Figures;
  workers: Counted[];
  ages: Named[];
  /** To the end of the action clock, in stretches of `stretchDays`: a week, unless the clock is long. */
  weeksAhead: Named[];
  stretchDays: number;
  /** What each worker completed, and what was raised for them, in the last four weeks. */
  pace: { context: ReportContext; workers: Counted[] };
  weeks: (Figures & { label: string })[];
  tanf: Figures;
  clearedByRule: { rule: ClearingRule; count: number }[];
}

async function figures(context: ReportContext, measures: MeasureName[]): Promise<Figures> {
  return { context, counts: totalOf(await countAlerts(context, measures)).counts };
}

function withoutYear(day: string): string {
  return formatDate(day).split(",")[0]!;
}

export async function viewDashboard(actor: Actor, query: object): Promise<Dashboard> {
  const given = await reportContext(actor, { ...query, from: null, to: null, quarter: null });
  const { today } = given;
  const lastDays = (days: number, ago = 0): ReportContext =>
    narrowed(given, { from: addDays(today, 1 - ago - days), to: addDays(today, -ago) });
  const context = lastDays(RECENT_DAYS);
  const ages = AGES.map(([label, youngest, oldest]): Named => {
    return { label, measure: `received:${addDays(today, -oldest)}:${addDays(today, -youngest)}` };
  });
  const clockDays = given.policy.actionDays + 1;
  const stretchDays = Math.max(7, Math.ceil(clockDays / MOST_STRETCHES));
  const weeksAhead = Array.from(
    { length: Math.ceil(clockDays / stretchDays) },
    (_, stretch): Named => {
      const first = addDays(today, stretchDays * stretch);
      const last = addDays(first, stretchDays - 1);
      return { label: `By ${withoutYear(last)}`, measure: `due:${first}:${last}` };
    },
  );
  const measures: MeasureName[] = [
    "open",
    "due-soon",
    "overdue",
    "overdue-excused",
    "overdue-unexcused",
    "raised",
    "completed",
    "in-time",
  ];
  const paceContext = lastDays(7 * WEEKS_OF_PACE);
  const lately: MeasureName = `done:${paceContext.filter.from}:${today}`;
  const came: MeasureName = `came:${paceContext.filter.from}:${today}`;

  const [byWorker, atRisk, tanf, cleared, ...weeks] = await Promise.all([
    countAlerts(
      context,
      [...measures, lately, came, ...[...ages, ...weeksAhead].map((each) => each.measure)],
      ["office", "worker"],
    ),
    countAtRisk(context),
    figures(narrowed(context, { program: "TANF" }), ["fell-due", "delayed"]),
    countCleared(context, ["rule"]),
    ...Array.from({ length: WEEKS_BACK }, (_, index) =>
      figures(lastDays(7, 7 * (WEEKS_BACK - 1 - index)), ["raised", "completed"]),
    ),
  ]);

  const pace = byWorker.map(({ group, counts }) => {
    return { group, counts: { completed: counts[lately] ?? 0, raised: counts[came] ?? 0 } };
  });

  await recordAccess(actor, "report.viewed", { report: "dashboard" });
  return {
    recent: { context, counts: totalOf([...byWorker, ...cleared, ...atRisk]).counts },
    workers: withEveryone(
      context,
      "worker",
      byWorker.filter(({ counts }) => counts.open),
    ),
    ages,
    weeksAhead,
    stretchDays,
    pace: { context: paceContext, workers: pace },
    weeks: weeks.map((week) => ({ ...week, label: withoutYear(week.context.filter.to) })),
    tanf,
    clearedByRule: cleared
      .map(({ group, counts }) => ({
        rule: (group as { rule: ClearingRule }).rule,
        count: counts.cleared ?? 0,
      }))
      .sort((a, b) => b.count - a.count),
  };
}
