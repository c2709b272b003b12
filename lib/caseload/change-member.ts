import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { followPeople } from "./follow-people";
import { readSpells, spellFields } from "./stored-spells";
import { readSpellLines } from "./typed-spells";
import { findCaseToChange } from "./find-to-change";
import type { Fields } from "./read-fields";
import { changedFields } from "./stored-columns";
import { refuseStale } from "./versions";

export interface MemberKey {
  caseId: number;
  personId: number;
}

/** Sets a person's spells on one case to those in the form. */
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
    const spells = readSpellLines(fields, readSpells(before), today);
    const after = await tx.membership.update({ where, data: spellFields(spells) });
    await followPeople(tx, [personId], today);
    audit("member.changed", {
      caseId,
      personIds: [personId],
      fields: changedFields(before, after),
    });
  });
}
