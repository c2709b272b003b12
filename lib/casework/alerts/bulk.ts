import { z } from "zod";
import { Refusal } from "@/lib/core/values/refusal";
import { type AlertTarget, alertTarget } from "./change-alert";

const MOST_AT_ONCE = 200;

/** Each is an alert's id and the version that was on screen, as `12:3`. */
export const tickedAlerts = z
  .array(
    z
      .string()
      .transform((text): unknown => ({ alertId: text.split(":")[0], version: text.split(":")[1] }))
      .pipe(alertTarget),
    "Choose some alerts.",
  )
  .max(MOST_AT_ONCE, `Send at most ${MOST_AT_ONCE} alerts at once.`);

export interface BulkResult {
  done: number;
  skipped: { alertId: number; reason: string }[];
}

/** After this long a request takes up no further alert, and the browser sends the rest again. */
export const STEP_MS = 3000;

/**
 * Takes each alert by itself, in order, so that one which is refused stops no other. Those that it
 * does not reach `withinMs` are neither done nor skipped.
 */
export async function eachAlert<T extends AlertTarget>(
  alerts: readonly T[],
  move: (alert: T) => Promise<unknown>,
  withinMs = Infinity,
): Promise<BulkResult> {
  const deadline = performance.now() + withinMs;
  const result: BulkResult = { done: 0, skipped: [] };
  for (const alert of alerts) {
    try {
      await move(alert);
      result.done++;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      result.skipped.push({ alertId: alert.alertId, reason: error.message });
    }
    if (performance.now() >= deadline) break;
  }
  return result;
}
