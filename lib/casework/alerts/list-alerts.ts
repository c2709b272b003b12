import { type Actor, requirePermission } from "@/lib/access/actor";
import { alertScope } from "@/lib/access/scope";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { type AlertLine, findAlertLines } from "./alert-lines";
import { assessAlerts } from "./assess-alerts";

type Subject = { caseId: number } | { personId: number };

/** Every alert of one case or person, unfinished ones first. The page's own look is what is audited. */
export async function listAlerts(actor: Actor, subject: Subject): Promise<AlertLine[]> {
  requirePermission(actor, "clients.view");
  await assessAlerts(1);
  const about = "caseId" in subject ? { cases: { some: { caseId: subject.caseId } } } : subject;
  return findAlertLines(
    {
      where: { AND: [alertScope(actor), about] },
      orderBy: [{ closedOn: { sort: "desc", nulls: "first" } }, { dueOn: "asc" }, { id: "asc" }],
    },
    await loadPolicyAndDate(),
  );
}
