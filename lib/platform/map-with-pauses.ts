import { setImmediate as pauseForOtherWork } from "node:timers/promises";
import { inBatches } from "@/lib/core/values/collections";

const ITEMS_AT_A_STRETCH = 100;

/**
 * Like `items.map(step)`, but returns to the event loop after every hundred items. Otherwise the
 * database's answers would go unread, and it would sit idle until the whole list was done.
 */
export async function mapWithPauses<T, U>(items: readonly T[], step: (item: T) => U): Promise<U[]> {
  const results: U[] = [];
  for (const stretch of inBatches(items, ITEMS_AT_A_STRETCH)) {
    for (const item of stretch) results.push(step(item));
    await pauseForOtherWork();
  }
  return results;
}
