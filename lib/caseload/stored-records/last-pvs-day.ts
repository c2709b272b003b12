import type { Day } from "@/lib/core/values/day";
import { db } from "@/lib/platform/database";
import { fromDbDate, toDbDate } from "@/lib/platform/dates";

/** The day on which the agency last received a PVS file, of all or up to a day. */
export async function lastPvsDay(upTo?: Day): Promise<Day | null> {
  const { _max } = await db().incomingFile.aggregate({
    where: { source: "pvs", status: "done", receivedOn: { lte: upTo && toDbDate(upTo) } },
    _max: { receivedOn: true },
  });
  return fromDbDate(_max.receivedOn);
}
