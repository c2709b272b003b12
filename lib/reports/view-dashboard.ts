import type { Actor } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import type { ClearingRule } from "@/lib/core/rules/vocabulary";
import { addDays, formatDate } from "@/lib/core/values/day";
import { type Counted, countAlerts, countCleared, totalOf, withEveryone } from "./count-alerts";
import type { MeasureName } from "./measures";
import { type ReportContext, narrowed, reportContext } from "./report-context";

const RECENT_DAYS = 90;
const WEEKS_BACK = 8;
const WEEKS_AHEAD = 4;
export const WEEKS_OF_PACE = 4;

/** 45 CFR 205.56 */
export const TANF_CAP_PERCENT = 20;

const AGES = [
  ["Up to 15 days", 0, 15],
  ["16 to 30 days", 16, 30],
  ["31 to 45 days", 31, 45],
  ["Over 45 days", 46, 3650],
] as const;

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
  weeksAhead: Named[];
  /** What each worker completed in the last four weeks. */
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
  const weeksAhead = Array.from({ length: WEEKS_AHEAD }, (_, week): Named => {
    const last = addDays(today, 7 * week + 6);
    return { label: `By ${withoutYear(last)}`, measure: `due:${addDays(last, -6)}:${last}` };
  });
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

  const [byWorker, tanf, cleared, ...weeks] = await Promise.all([
    countAlerts(
      context,
      [...measures, lately, ...[...ages, ...weeksAhead].map((each) => each.measure)],
      ["office", "worker"],
    ),
    figures(narrowed(context, { program: "TANF" }), ["fell-due", "delayed"]),
    countCleared(context, ["rule"]),
    ...Array.from({ length: WEEKS_BACK }, (_, index) =>
      figures(lastDays(7, 7 * (WEEKS_BACK - 1 - index)), ["raised", "completed"]),
    ),
  ]);

  const pace = byWorker.flatMap(({ group, counts }) =>
    counts[lately] ? { group, counts: { completed: counts[lately] } } : [],
  );

  await recordAccess(actor, "report.viewed", { report: "dashboard" });
  return {
    recent: { context, counts: totalOf([...byWorker, ...cleared]).counts },
    workers: withEveryone(
      context,
      "worker",
      byWorker.filter(({ counts }) => counts.open),
    ),
    ages,
    weeksAhead,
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
