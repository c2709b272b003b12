import { type Actor, requirePermission } from "@/lib/access/actor";
import { caseScope } from "@/lib/access/scope";
import { MOST_URGENT_FIRST } from "@/lib/casework/alerts/queue-order";
import { UNFINISHED } from "@/lib/casework/alerts/queue-tabs";
import { NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { type AlertView, viewAlert } from "./view-alert";

/** Every unfinished alert of one case, each as its own screen has it. */
export async function viewHouseholdAlerts(actor: Actor, number: string): Promise<AlertView[]> {
  requirePermission(actor, "clients.view");
  const found =
    !number.includes("\0") &&
    (await db().case.findFirst({ where: { number, AND: caseScope(actor) } }));
  if (!found) throw new NotFound("There is no such case.");
  const alerts = await db().alert.findMany({
    where: { ...UNFINISHED, cases: { some: { caseId: found.id } } },
    orderBy: MOST_URGENT_FIRST.orderBy,
    select: { id: true },
  });
  return Promise.all(alerts.map(({ id }) => viewAlert(actor, id)));
}
