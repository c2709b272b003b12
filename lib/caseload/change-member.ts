import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { addCasesToAlerts } from "./add-cases-to-alerts";
import { participationColumns, participationProblems } from "./caseload-table";
import { findCaseToChange } from "./find-to-change";
import { type Fields, readFields } from "./read-fields";
import { changedFields, storedParticipation } from "./stored-columns";
import { refuseStale } from "./versions";

export interface MemberKey {
  caseId: number;
  personId: number;
}

/** Changes a person's programs, status and aid dates on one case. */
export async function changeMember(actor: Actor, member: MemberKey, fields: Fields): Promise<void> {
  requirePermission(actor, "clients.edit");
  const { today } = await loadPolicyAndDate();
  await withAudit(actor, async (tx, audit) => {
    const { id: caseId } = await findCaseToChange(tx, actor, member.caseId);
    const personId = parseId(member.personId);
    const where = { personId_caseId: { personId, caseId } };
    await tx.$executeRaw`
      SELECT FROM membership WHERE person_id = ${personId} AND case_id = ${caseId} FOR NO KEY UPDATE`;
    const before = await tx.membership.findUnique({ where });
    if (!before) throw new NotFound("That person is not on this case.");
    refuseStale("member", before, fields.version);
    const values = readFields(participationColumns, fields, today, participationProblems);
    const after = await tx.membership.update({ where, data: storedParticipation(values) });
    await addCasesToAlerts(tx, [personId], today);
    audit("member.changed", {
      caseId,
      personIds: [personId],
      fields: changedFields(before, after),
    });
  });
}
