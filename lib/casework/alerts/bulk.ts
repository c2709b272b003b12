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
  .max(MOST_AT_ONCE);

export interface BulkResult {
  done: number;
  skipped: { alertId: number; reason: string }[];
}

/** Takes each alert by itself, so that one which is refused stops no other. */
export async function eachAlert<T extends AlertTarget>(
  alerts: readonly T[],
  move: (alert: T) => Promise<unknown>,
): Promise<BulkResult> {
  const skipped: BulkResult["skipped"] = [];
  for (const alert of alerts) {
    await move(alert).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      skipped.push({ alertId: alert.alertId, reason: error.message });
    });
  }
  return { done: alerts.length - skipped.length, skipped };
}
