import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { refuseFields } from "@/lib/core/values/input";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { reassign } from "./assignment";
import { requestAutomatically } from "./automatic-requests";
import { caseColumns, caseNumberColumn } from "./caseload-table";
import { joinCase } from "./join-case";
import { type Fields, readFields } from "./read-fields";
import { storedCase } from "./stored-columns";

/** Opens a case in the actor's office, with its first person. Returns the case number. */
export async function createCase(actor: Actor, fields: Fields): Promise<string> {
  requirePermission(actor, "clients.edit");
  const { policy, today } = await loadPolicyAndDate();
  const values = readFields({ case_number: caseNumberColumn, ...caseColumns }, fields, today);
  const isWorker = actor.roles.includes("worker") && !actor.operator;
  const own = { workerName: isWorker ? actor.username : null, officeId: actor.officeId };

  return withAudit(actor, async (tx, audit) => {
    const worker = fields.worker === undefined ? undefined : values.worker;
    const assignment = await reassign(tx, actor, own, { worker });
    const [created] = await tx.case.createManyAndReturn({
      data: { number: values.case_number, ...assignment, ...storedCase(values) },
      skipDuplicates: true,
    });
    if (!created) throw refuseFields({ case_number: "This case number is already in use." });
    const personId = await joinCase(tx, actor, { caseId: created.id, fields, today });
    await requestAutomatically(tx, { policy, today }, personId);
    audit("case.created", {
      caseId: created.id,
      personIds: [personId],
      worker: created.workerName,
    });
    return created.number;
  });
}
