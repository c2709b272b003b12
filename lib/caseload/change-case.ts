import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { caseScope } from "@/lib/access/scope";
import { parseId } from "@/lib/core/values/input";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { reassign } from "./assignment";
import { caseColumns } from "./caseload-table";
import { findCaseToChange } from "./find-to-change";
import { type Fields, readFields } from "./read-fields";
import { reassignAlerts } from "./reassign-alerts";
import { changedFields, storedCase } from "./stored-columns";
import { refuseStale } from "./versions";

/** A transfer can take the case out of the actor's own sight, which the result tells. */
export async function changeCase(
  actor: Actor,
  caseId: number,
  fields: Fields,
): Promise<{ stillVisible: boolean }> {
  requirePermission(actor, "clients.edit");
  const { today } = await loadPolicyAndDate();
  return withAudit(actor, async (tx, audit) => {
    await tx.$executeRaw`SELECT FROM agency_case WHERE id = ${parseId(caseId)} FOR NO KEY UPDATE`;
    const before = await findCaseToChange(tx, actor, caseId);
    refuseStale("case", before, fields.version);
    const { id } = before;
    const values = readFields(caseColumns, fields, today);
    const assignment = await reassign(tx, actor, before, {
      worker: fields.worker === undefined ? undefined : values.worker,
      office: fields.office === undefined ? undefined : values.office,
    });
    const { members, ...after } = await tx.case.update({
      where: { id },
      data: { ...assignment, ...storedCase(values) },
      include: { members: { select: { personId: true } } },
    });
    if (after.workerName !== before.workerName) {
      await reassignAlerts(tx, { caseIds: [id] }, today);
    }
    audit("case.changed", {
      caseId: id,
      personIds: members.map((member) => member.personId),
      fields: changedFields(before, after),
      worker: after.workerName,
    });
    return { stillVisible: (await tx.case.count({ where: { id, AND: caseScope(actor) } })) > 0 };
  });
}
