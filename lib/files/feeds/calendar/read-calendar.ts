import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import type { Day } from "@/lib/core/values/day";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { type Deadline, type Expectation, nextDeadline } from "./due-days";

const DAYS_CONSIDERED = 12;

export interface CalendarLine extends Expectation, Deadline {
  source: string;
  label: string;
  lastOn: Day | null;
  punctuality: "on time" | "due" | "late";
}

async function latestArrivals(source: string): Promise<Day[]> {
  const days = await db().incomingFile.groupBy({
    by: "receivedOn",
    where: { source, status: { in: ["waiting", "running", "done"] } },
    orderBy: { receivedOn: "desc" },
    take: DAYS_CONSIDERED,
  });
  return days.map(({ receivedOn }) => fromDbDate(receivedOn));
}

/** Every expected file, the most pressing first. */
export async function readCalendar(): Promise<CalendarLine[]> {
  const { today } = await loadPolicyAndDate();
  const lines: CalendarLine[] = [];
  for (const row of await db().expectedFile.findMany({ orderBy: { source: "asc" } })) {
    const expected = { ...row, since: fromDbDate(row.since), label: sourceLabel(row.source) };
    const received = await latestArrivals(row.source);
    const deadline = nextDeadline(expected, received);
    const punctuality =
      today > deadline.lateAfter ? "late" : today < deadline.dueOn ? "on time" : "due";
    lines.push({ ...expected, ...deadline, lastOn: received[0] ?? null, punctuality });
  }
  return lines.sort((a, b) => a.lateAfter.localeCompare(b.lateAfter));
}
