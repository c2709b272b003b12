import type { AlertState } from "@/lib/core/rules/alert-state";
import { groupBy } from "@/lib/core/values/collections";
import { type Day, daysBetween } from "@/lib/core/values/day";

export interface Mark {
  day: Day;
  label: string;
  /** From 0 to 100, along the bar. */
  position: number;
  /** Marks that would touch take different lanes. */
  lane: number;
  isNow: boolean;
}

/** About the width of a label, as a share of the bar. */
const CROWDED = 38;

/** The days that matter, placed on a bar that runs from receipt to the last of them. */
export function timelineMarks(alert: AlertState, today: Day): Mark[] {
  const now = alert.completedOn ?? today;
  const finished = alert.closedOn === alert.completedOn ? "Closed" : "Held";
  const named: [string, Day | null][] = [
    ["Received", alert.receivedOn],
    ["Letter sent", alert.contactedOn],
    ["Reply due", alert.completedOn ? null : alert.replyDueOn],
    [alert.completedOn ? finished : "Today", now],
    ["Due", alert.dueOn],
  ];
  const known = named.flatMap(([label, day]) => (day ? { label, day } : []));
  const byDay = [...groupBy(known, ({ day }) => day)].sort(([a], [b]) => a.localeCompare(b));
  const start = byDay[0]![0];
  const length = Math.max(1, daysBetween(start, byDay.at(-1)![0]));

  const laneEnds: number[] = [];
  return byDay.map(([day, sameDay]) => {
    const position = (100 * daysBetween(start, day)) / length;
    const free = laneEnds.findIndex((end) => position - end >= CROWDED);
    const lane = free < 0 ? laneEnds.length : free;
    laneEnds[lane] = position;
    const label = sameDay.map((each, index) => (index ? each.label.toLowerCase() : each.label));
    return { day, label: label.join(", "), position, lane, isNow: day === now };
  });
}
