import { setImmediate as giveWay } from "node:timers/promises";
import { inBatches } from "@/lib/core/values/collections";

const ITEMS_AT_A_STRETCH = 100;

/** A long stretch of computing would leave the database idle, with its last answer unread. */
export async function mapGivingWay<T, U>(items: readonly T[], step: (item: T) => U): Promise<U[]> {
  const results: U[] = [];
  for (const stretch of inBatches(items, ITEMS_AT_A_STRETCH)) {
    for (const item of stretch) results.push(step(item));
    await giveWay();
  }
  return results;
}
