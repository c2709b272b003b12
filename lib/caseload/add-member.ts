import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { requestAutomatically } from "./automatic-requests";
import { findCaseToChange } from "./find-to-change";
import { joinCase } from "./join-case";
import type { Fields } from "./read-fields";

export async function addMember(actor: Actor, caseId: number, fields: Fields): Promise<void> {
  requirePermission(actor, "clients.edit");
  const { policy, today } = await loadPolicyAndDate();
  await withAudit(actor, async (tx, audit) => {
    const { id } = await findCaseToChange(tx, actor, caseId);
    const personId = await joinCase(tx, actor, { caseId: id, fields, today });
    await requestAutomatically(tx, { policy, today }, personId);
    audit("member.added", { caseId: id, personIds: [personId] });
  });
}
