import { operator } from "@/lib/access/actor";
import { holdsByItself } from "@/lib/core/rules/hold";
import { inBatches } from "@/lib/core/values/collections";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db, pool } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { readAlert } from "./alert-row";
import { eachAlert } from "./bulk";
import { holdAlert } from "./hold-alert";
import { householdsOfAlerts, snapHouseholds } from "./load-households";
import { UNFINISHED } from "./queue-tabs";

const ALERTS_PER_BATCH = 500;

/** By setting, holds the new jobs and wage gaps that nobody has touched and that plainly must wait. */
export async function holdAutomatically(): Promise<void> {
  const now = await loadPolicyAndDate();
  if (!now.policy.automaticHold) return;
  const candidates = await db().alert.findMany({
    where: {
      ...UNFINISHED,
      kind: { in: ["new-job", "wage-gap"] },
      status: "open",
      completedOn: null,
      programs: { equals: ["SNAP"] },
      events: { none: { actor: { not: null }, type: { not: "assigned" } } },
      case: { snapReporting: "simplified", nextReview: { gt: toDbDate(now.today) } },
    },
    orderBy: { id: "asc" },
  });
  for (const batch of inBatches(candidates.map(readAlert), ALERTS_PER_BATCH)) {
    const householdsOf = await householdsOfAlerts(
      pool(),
      batch.map(({ id }) => id),
    );
    const plain = batch.filter((alert) =>
      holdsByItself(
        alert,
        alert.finding,
        snapHouseholds(householdsOf(alert.id), alert.personId),
        now,
      ),
    );
    // One that a worker got to first is refused, and left to them.
    await eachAlert(
      plain.map(({ id, version }) => ({ alertId: id, version })),
      (target) => holdAlert(operator("system", "hold"), target),
    );
  }
}
