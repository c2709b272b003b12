import { recordAccess } from "@/lib/access/audit";
import { atMoment } from "@/lib/platform/clock";
import { db } from "@/lib/platform/database";
import type { Calendar } from "../calendar";
import { Random } from "../random";
import { WORKERS } from "../staff";

/** Staff came in on a recent morning, Eastern time. Never today, whose morning may not have come. */
export async function noteSignIns(calendar: Calendar): Promise<void> {
  const users = await db().user.findMany({ where: { status: { not: "expected" } } });
  for (const { id, username } of users) {
    const random = new Random("sign-in", username);
    const left = WORKERS.find((worker) => worker.username === username)?.leftDaysAgo ?? 0;
    const day = calendar.workdayAgo(left + (random.chance(0.8) ? 1 : random.int(2, 9)));
    const lastSignInAt = new Date(`${day}T13:${random.int(10, 59)}:00Z`);
    await db().user.update({ where: { id }, data: { lastSignInAt } });
    await atMoment(lastSignInAt, () => recordAccess({ username }, "session.started"));
  }
}
