import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { caseScope } from "@/lib/access/scope";
import type { Day } from "@/lib/core/values/day";
import { parseId, refuseFields } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import type { Benefit } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import type { Tx } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { execute } from "@/lib/platform/execute";
import { benefitColumns, benefitProblems, endOvertakenRows } from "./benefits-table";
import { findCaseToChange } from "./find-to-change";
import { type Fields, readFields } from "./read-fields";
import { changedFields } from "./stored-columns";
import { refuseStale } from "./versions";

type Values = Omit<Benefit, "id" | "caseId">;

function readBenefit(fields: Fields, today: Day): Values {
  const values = readFields(benefitColumns, fields, today, benefitProblems);
  return {
    program: values.program,
    start: toDbDate(values.start),
    end: toDbDate(values.end),
    monthlyAmount: values.monthly_amount,
    incomeLimit: values.income_limit,
    householdSize: values.household_size,
    shelter: values.shelter,
    medicalDeduction: values.medical_deduction,
    dependentCare: values.dependent_care,
    childSupport: values.child_support,
    elderlyDisabled: values.elderly_disabled,
    homeless: values.homeless,
  };
}

async function findBenefitToChange(
  tx: Tx,
  actor: Actor,
  id: number,
  version?: string,
): Promise<Benefit> {
  await tx.$executeRaw`SELECT FROM benefit WHERE id = ${parseId(id)} FOR NO KEY UPDATE`;
  const found = await tx.benefit.findFirst({
    where: { id: parseId(id), case: caseScope(actor, "change") },
  });
  if (!found) throw new NotFound("That benefit is no longer on your caseload. Reload the page.");
  refuseStale("benefit", found, version);
  return found;
}

/** A file replaces the row with the same start. By hand that would overwrite what the form did not show. */
async function save(tx: Tx, caseId: number, values: Values, id?: number): Promise<Benefit> {
  await tx.$executeRaw`SELECT FROM agency_case WHERE id = ${caseId} FOR NO KEY UPDATE`;
  const { program, start } = values;
  if ((await tx.benefit.count({ where: { caseId, program, start, id: { not: id } } })) > 0) {
    throw refuseFields({ start: "This program has a row with that start already. Edit that one." });
  }
  const saved = await (id
    ? tx.benefit.update({ where: { id }, data: values })
    : tx.benefit.create({ data: { caseId, ...values } }));
  await execute(tx, endOvertakenRows("$1::int"), [caseId]);
  return saved;
}

export async function addBenefit(actor: Actor, givenCaseId: number, fields: Fields): Promise<void> {
  requirePermission(actor, "clients.edit");
  const { today } = await loadPolicyAndDate();
  await withAudit(actor, async (tx, audit) => {
    const { id: caseId } = await findCaseToChange(tx, actor, givenCaseId);
    const { id } = await save(tx, caseId, readBenefit(fields, today));
    audit("benefit.changed", { caseId, benefitId: id, change: "added" });
  });
}

export async function changeBenefit(
  actor: Actor,
  benefitId: number,
  fields: Fields,
): Promise<void> {
  requirePermission(actor, "clients.edit");
  const { today } = await loadPolicyAndDate();
  await withAudit(actor, async (tx, audit) => {
    const before = await findBenefitToChange(tx, actor, benefitId, fields.version);
    const { id, caseId } = before;
    const after = await save(tx, caseId, readBenefit(fields, today), id);
    audit("benefit.changed", { caseId, benefitId: id, fields: changedFields(before, after) });
  });
}

export async function removeBenefit(
  actor: Actor,
  benefitId: number,
  version?: string,
): Promise<void> {
  requirePermission(actor, "clients.edit");
  await withAudit(actor, async (tx, audit) => {
    const { id, caseId } = await findBenefitToChange(tx, actor, benefitId, version);
    await tx.benefit.delete({ where: { id } });
    audit("benefit.changed", { caseId, benefitId: id, change: "removed" });
  });
}
