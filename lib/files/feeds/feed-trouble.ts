import { db } from "@/lib/platform/database";
import { type CalendarLine, readCalendar } from "./calendar/read-calendar";
import { type RefusedFullFile, findRefusedFullFiles } from "./refused-full-files";

const FAILURES_TO_WARN = 3;

interface Trouble {
  late: CalendarLine[];
  failing: { id: number; name: string; failures: number }[];
  refused: RefusedFullFile[];
}

export async function findTrouble(): Promise<Trouble> {
  const failing = await db().feed.findMany({
    where: { paused: false, failures: { gte: FAILURES_TO_WARN } },
    select: { id: true, name: true, failures: true },
    orderBy: { name: "asc" },
  });
  return {
    late: (await readCalendar()).filter(({ punctuality }) => punctuality === "late"),
    failing,
    refused: await findRefusedFullFiles(),
  };
}
