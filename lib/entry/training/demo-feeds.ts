import type { Actor } from "@/lib/access/actor";
import { expectFile } from "@/lib/files/feeds/calendar/change-calendar";
import { pauseFeed } from "@/lib/files/feeds/manage-feed";
import { saveFeed } from "@/lib/files/feeds/save-feed";

const EXPECTED = [
  { source: "bendex", rhythm: "weekly", byDay: 5, graceDays: 3 },
  { source: "new-hire", rhythm: "weekly", byDay: 5, graceDays: 3 },
  { source: "sdx", rhythm: "monthly", byDay: 5, graceDays: 2 },
  // Its last file came two weeks ago, so the demo always has a late one.
  { source: "state-assets", rhythm: "weekly", byDay: 3, graceDays: 1 },
];

/** A folder for trainees to drop files in, a delivery, and the calendar. The partners add their own. */
export async function setUpDemoFeeds(admin: Actor): Promise<void> {
  const transport = "folder";
  await saveFeed(admin, {
    name: "Inbox",
    direction: "pickup",
    transport,
    folder: "inbox",
    schedule: "5",
  });
  const delivery = await saveFeed(admin, {
    name: "Nightly requests to SSA",
    direction: "delivery",
    kind: "sves",
    transport,
    folder: "to-ssa",
    schedule: "19:00",
  });
  // Or it would send off the requests that a trainee is about to look at.
  await pauseFeed(admin, delivery, true);
  for (const expected of EXPECTED) await expectFile(admin, expected);
}
