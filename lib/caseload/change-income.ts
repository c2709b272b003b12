import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { encryptText } from "@/lib/access/encryption";
import { personScope } from "@/lib/access/scope";
import type { Day } from "@/lib/core/values/day";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import type { Income, Prisma } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import type { Tx } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { findPersonToChange } from "./find-to-change";
import { incomeColumns, incomeProblems } from "./income-table";
import { numberDigest } from "./number-digest";
import { type Fields, changesEncrypted, readFields } from "./read-fields";
import { changedFields } from "./stored-columns";
import { refuseStale } from "./versions";

function readIncome(fields: Fields, today: Day): Prisma.IncomeCreateWithoutPersonInput {
  const values = readFields(incomeColumns, fields, today, incomeProblems);
  return {
    type: values.type,
    payer: values.payer,
    monthlyAmount: values.monthly_amount,
    start: toDbDate(values.start),
    end: toDbDate(values.end),
    ...(changesEncrypted(fields, "payer_id", values.payer_id) && {
      encryptedPayerId: encryptText(values.payer_id),
      payerIdDigest: numberDigest(values.payer_id),
    }),
  };
}

async function findIncomeToChange(
  tx: Tx,
  actor: Actor,
  incomeId: number,
  version?: string,
): Promise<Income> {
  await tx.$executeRaw`SELECT FROM income WHERE id = ${parseId(incomeId)} FOR NO KEY UPDATE`;
  const found = await tx.income.findFirst({
    where: { id: parseId(incomeId), person: personScope(actor, "change") },
  });
  if (!found) throw new NotFound("That income is no longer on your caseload. Reload the page.");
  refuseStale("income", found, version);
  return found;
}

export async function addIncome(actor: Actor, personId: number, fields: Fields): Promise<void> {
  requirePermission(actor, "clients.edit");
  const { today } = await loadPolicyAndDate();
  await withAudit(actor, async (tx, audit) => {
    const { id } = await findPersonToChange(tx, actor, personId);
    const added = await tx.income.create({ data: { personId: id, ...readIncome(fields, today) } });
    audit("income.changed", { personIds: [id], incomeId: added.id, change: "added" });
  });
}

export async function changeIncome(actor: Actor, incomeId: number, fields: Fields): Promise<void> {
  requirePermission(actor, "clients.edit");
  const { today } = await loadPolicyAndDate();
  await withAudit(actor, async (tx, audit) => {
    const before = await findIncomeToChange(tx, actor, incomeId, fields.version);
    const { id, personId } = before;
    const after = await tx.income.update({ where: { id }, data: readIncome(fields, today) });
    const changed = changedFields(before, after);
    audit("income.changed", { personIds: [personId], incomeId: id, fields: changed });
  });
}

export async function removeIncome(
  actor: Actor,
  incomeId: number,
  version?: string,
): Promise<void> {
  requirePermission(actor, "clients.edit");
  await withAudit(actor, async (tx, audit) => {
    const { id, personId } = await findIncomeToChange(tx, actor, incomeId, version);
    await tx.income.deleteMany({ where: { id } });
    audit("income.changed", { personIds: [personId], incomeId: id, change: "removed" });
  });
}
