import { changeCode } from "@/lib/casework/dispositions/change-code";
import type { Day } from "@/lib/core/values/day";
import { onDay } from "@/lib/platform/clock";
import { setUpDemoFeeds } from "./demo-feeds";
import { saveDemoMapping } from "./demo-mapping";
import { issueTokens } from "./history/api-tokens";
import { leaveAuditTrail } from "./history/audit-trail";
import { showDeskWork } from "./history/desk-work";
import { verifyNoncitizens } from "./history/noncitizens";
import { noteSignIns } from "./history/note-sign-ins";
import { finishPaperwork } from "./history/paperwork";
import { playHistory } from "./history/play-history";
import { setUpAgency } from "./history/set-up-agency";
import { beginReview } from "./history/supervision";
import { Rolls } from "./simulated-ssa/rolls";
import { ADMIN } from "./staff";
import { DEMO_HOUSEHOLDS, makeWorld } from "./world";

const OWN_CODE = {
  source: "new-hire",
  code: 21,
  label: "No change: never started the job",
  meaning: 8,
  isNew: "on",
};

/** Fills an empty database with the fictional agency and its last four months. */
export async function loadAgency(
  today: Day,
  households = DEMO_HOUSEHOLDS,
  afterFirstDay?: () => Promise<void>,
): Promise<void> {
  const world = makeWorld(today, households);
  const actors = await onDay(world.calendar.start, setUpAgency);
  await onDay(world.calendar.start, () => saveDemoMapping(actors(ADMIN)));
  await onDay(world.calendar.start, () => setUpDemoFeeds(actors(ADMIN)));
  await onDay(world.calendar.start, () => changeCode(actors(ADMIN), OWN_CODE));
  await playHistory(world, actors, afterFirstDay);
  await verifyNoncitizens(world, actors, new Rolls(world.clients));
  await onDay(today, () => finishPaperwork(actors, today));
  await onDay(today, () => showDeskWork(actors));
  await onDay(today, () => beginReview(actors, today));
  await issueTokens(world.calendar, actors);
  await noteSignIns(world.calendar);
  await leaveAuditTrail(world.calendar, actors);
}
