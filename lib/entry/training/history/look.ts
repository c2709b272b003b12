import { readAlert } from "@/lib/casework/alerts/alert-row";
import { circumstancesOf } from "@/lib/casework/alerts/circumstances";
import type { Covered } from "@/lib/casework/letters/letter-terms";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";

/** An alert as its screen would show it. */
export async function look(alertId: number): Promise<Covered> {
  const alert = readAlert(await db().alert.findUniqueOrThrow({ where: { id: alertId } }));
  const circumstances = await circumstancesOf({ ...(await loadPolicyAndDate()), tx: db() }, alert);
  return { ...alert, circumstances };
}
