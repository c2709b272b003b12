import { routeToTeams } from "@/lib/casework/alerts/route-to-teams";
import { noteCall } from "@/lib/casework/case-story/note-call";
import { saveTeamQueue } from "@/lib/casework/workload/team-queues";
import { ADMIN } from "@/lib/entry/training/staff";
import { db, inRawTransaction } from "@/lib/platform/database";
import type { Actors } from "./set-up-agency";

const CALL =
  "Called about our letter. Has asked the employer for the pay stubs, and will bring them in this week.";

/** A team queue with some of the other workers' untouched alerts in it, and a call about a letter. */
export async function showDeskWork(actors: Actors): Promise<void> {
  const team = {
    name: "State matches",
    sources: ["pvs", "wage", "paris"],
    members: ["avega", "pdesai"],
  };
  await saveTeamQueue(actors(ADMIN), team);
  const untouched = await db().alert.findMany({
    where: {
      status: "open",
      workerName: { not: "avega" },
      events: { none: { actor: { not: null } } },
    },
    select: { id: true },
  });
  await inRawTransaction((client) =>
    routeToTeams(
      client,
      untouched.map(({ id }) => id),
    ),
  );

  const asked = await db().alert.findFirst({
    where: { workerName: "avega", kind: "new-job", status: "waiting" },
    orderBy: { id: "asc" },
  });
  if (asked) await noteCall(actors("avega"), { caseId: asked.caseId, note: CALL });
}
