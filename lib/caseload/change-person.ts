import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { parseId } from "@/lib/core/values/input";
import { Forbidden } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { requestAutomatically } from "./automatic-requests";
import { refuseSsnAsCaseNumber } from "./case-number-guard";
import { findPersonToChange } from "./find-to-change";
import { type Fields, changesEncrypted, readFields, typedIdentityColumns } from "./read-fields";
import { changedFields, storedIdentity, storedNumbers } from "./stored-columns";
import { afterSsnChanges } from "./stored-records/former-ssn";
import { scheduleScreening } from "./stored-records/screen-again";
import { refuseStale } from "./versions";

/** A blank `protected` changes nothing, so that a form opened earlier cannot lift protection. */
export async function changePerson(actor: Actor, personId: number, fields: Fields): Promise<void> {
  requirePermission(actor, "clients.edit");
  const { policy, today } = await loadPolicyAndDate();
  await withAudit(actor, async (tx, audit) => {
    await tx.$executeRaw`SELECT FROM person WHERE id = ${parseId(personId)} FOR NO KEY UPDATE`;
    const before = await findPersonToChange(tx, actor, personId);
    refuseStale("person", before, fields.version);
    const values = readFields(typedIdentityColumns, fields, today);
    if (values.protected === false && !can(actor, "alerts.supervise")) {
      throw new Forbidden("Only a supervisor can lift a person's protection.");
    }
    const after = await tx.person.update({
      where: { id: before.id },
      data: {
        ...storedIdentity(values),
        ...storedNumbers(values, (column, typed) => changesEncrypted(fields, column, typed)),
        protected: values.protected ?? undefined,
      },
    });
    await refuseSsnAsCaseNumber(tx, after);
    const changed = changedFields(before, after);
    if (changed.includes("ssn")) {
      const change = { personId: after.id, from: before.ssnHash, to: after.ssnHash };
      await afterSsnChanges(tx, [change], today);
    }
    if (["lastName", "firstName", "dob", "ssn"].some((field) => changed.includes(field))) {
      await scheduleScreening(tx, String(after.id), today);
    }
    await requestAutomatically(tx, { policy, today }, after.id, changed);
    audit("person.changed", { personIds: [after.id], fields: changed });
  });
}
