import { destroyExpired } from "@/lib/admin/retention/destroy-expired";
import { requestBeforeReviews } from "@/lib/caseload/automatic-requests";
import { noteTheNewDay } from "@/lib/casework/alerts/assess-alerts";
import { returnDueAlerts } from "@/lib/casework/alerts/return-alerts";
import { expirePreviews } from "@/lib/files/intake/preview";
import { runDueRechecks } from "@/lib/files/intake/rechecks";
import { raiseImmigrationAlerts } from "@/lib/partners/save/raise-immigration-alerts";
import { followNews } from "./follow-news";

/** Does whatever the passing of days calls for. Safe to run at any time, and as often as wanted. */
export async function catchUpWithToday(): Promise<void> {
  await returnDueAlerts();
  await runDueRechecks();
  await raiseImmigrationAlerts();
  await requestBeforeReviews();
  await noteTheNewDay();
  await followNews();
  await expirePreviews();
}

/** Destruction can take long, so neither a start nor a command waits for it. */
export async function doDailyWork(): Promise<void> {
  await catchUpWithToday();
  await destroyExpired();
}
