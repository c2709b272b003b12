import { type Day, addDays } from "@/lib/core/values/day";
import { db } from "@/lib/platform/database";
import { drawSample } from "@/lib/reports/review/draw-sample";
import { judgeItem } from "@/lib/reports/review/judge-item";
import type { Actors } from "./set-up-agency";

const LEFT_TO_REVIEW = 5;

/** A review that the demo's supervisor has begun, with a few items left for a trainee. */
export async function beginReview(actors: Actors, today: Day): Promise<void> {
  const supervisor = actors("dokafor");
  const sampleId = await drawSample(supervisor, {
    from: addDays(today, -90),
    alerts: 12,
    cleared: 8,
    seed: "quarterly",
  });
  const items = await db().reviewItem.findMany({ where: { sampleId }, orderBy: { id: "asc" } });
  for (const [index, { id: itemId, alertId }] of items.entries()) {
    if (index % 4 === 1 && index < 4 * LEFT_TO_REVIEW) continue;
    const wrong = alertId !== null && index % 6 === 2;
    const note = wrong
      ? "The outcome is right, but the case file does not say how it was reached."
      : null;
    await judgeItem(supervisor, { itemId, verdict: wrong ? "wrong" : "right", note });
  }
}
