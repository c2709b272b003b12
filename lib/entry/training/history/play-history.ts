import { Readable } from "node:stream";
import type { Actor } from "@/lib/access/actor";
import { deactivateUser } from "@/lib/admin/users/deactivate-user";
import { returnDueAlerts } from "@/lib/casework/alerts/return-alerts";
import { groupBy, inBatches } from "@/lib/core/values/collections";
import { type Day, addDays } from "@/lib/core/values/day";
import type { Delivery } from "@/lib/entry/training/delivery";
import { importNow } from "@/lib/files/intake/import-now";
import { onDay } from "@/lib/platform/clock";
import { allFiles } from "../sources";
import { ADMIN, WORKERS } from "../staff";
import type { Step } from "../stories/courses";
import type { Story } from "../stories/story";
import type { World } from "../world";
import type { Actors } from "./set-up-agency";
import { SsaDesk } from "./ssa-desk";
import { takeStep } from "./take-step";

const STORIES_AT_ONCE = 4;

function isOurOwn({ source }: Delivery): boolean {
  return ["caseload", "income", "benefits"].includes(source);
}

async function deliver(admin: Actor, file: Delivery): Promise<void> {
  const { source, name, receivedOn, content, options } = file;
  const bytes = Readable.from([Buffer.from(content)]);
  const { refusal } = await importNow(admin, { source, name, receivedOn, bytes, options });
  if (refusal && !file.misdirected)
    throw new Error(`The training file ${name} was refused: ${refusal}`);
}

/** Stories share no alert, so several can go on together and keep the database busy too. */
async function workAlerts(stories: readonly Story[], day: Day, actors: Actors): Promise<void> {
  const stepsOf = (story: Story): Step[] => story.steps.filter((step) => step.on === day);
  const busy = stories.filter((story) => stepsOf(story).length > 0);
  for (const batch of inBatches(busy, STORIES_AT_ONCE)) {
    await Promise.all(
      batch.map(async (story) => {
        for (const step of stepsOf(story)) await takeStep(story, step, actors);
      }),
    );
  }
}

export async function playHistory(
  world: World,
  actors: Actors,
  afterFirstDay?: () => Promise<void>,
): Promise<void> {
  const { calendar, stories } = world;
  const { start, today } = calendar;
  const admin = actors(ADMIN);
  const ssaDesk = new SsaDesk(world, actors);
  const files = groupBy(allFiles(world), ({ receivedOn }) =>
    receivedOn < start ? start : receivedOn,
  );

  for (let day = start; day <= today; day = addDays(day, 1)) {
    await onDay(day, async () => {
      await returnDueAlerts();
      await workAlerts(stories, day, actors);
      for (const { username, leftDaysAgo } of WORKERS) {
        if (leftDaysAgo && calendar.ago(leftDaysAgo) === day) await deactivateUser(admin, username);
      }
      const arrivals = files.get(day) ?? [];
      for (const file of arrivals) if (isOurOwn(file)) await deliver(admin, file);
      await ssaDesk.afterCaseload(day);
      for (const file of arrivals) if (!isOurOwn(file)) await deliver(admin, file);
      await ssaDesk.endOfDay(day);
    });
    if (day === start) await afterFirstDay?.();
  }
}
