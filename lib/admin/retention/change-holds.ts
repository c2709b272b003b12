import { z } from "zod";
import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { type AuditDetail, withAudit } from "@/lib/access/audit";
import { encrypt } from "@/lib/access/encryption";
import { caseScope, personScope } from "@/lib/access/scope";
import { withPersonId } from "@/lib/caseload/find-to-change";
import { noteInput } from "@/lib/casework/alerts/change-alert";
import { idInput, parseInput, refuseFields, textInput } from "@/lib/core/values/input";
import { NotFound, Refusal } from "@/lib/core/values/refusal";
import type { LegalHold } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import type { Tx } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { lock } from "@/lib/platform/locks";
import { cutoffOf } from "./destroy-expired";

const reason = noteInput("The reason");

const placing = z.discriminatedUnion(
  "on",
  [
    z.object({ on: z.literal("everything"), reason }),
    z.object({ on: z.literal("case"), number: textInput("The case number", 64), reason }),
    z.object({ on: z.literal("person"), number: textInput("The person ID", 64), reason }),
  ],
  "Choose what to hold.",
);

const lifting = z.object({ holdId: idInput, reason });

type Subject = Pick<LegalHold, "personId" | "caseId">;

function requireSomeHolds(actor: Actor): void {
  if (!can(actor, "holds.agency")) requirePermission(actor, "holds.clients");
}

async function findSubject(
  tx: Tx,
  actor: Actor,
  input: z.output<typeof placing>,
): Promise<Subject> {
  requirePermission(actor, input.on === "everything" ? "holds.agency" : "holds.clients");
  if (input.on === "everything") return { personId: null, caseId: null };
  if (input.on === "case") {
    const where = { number: input.number, AND: caseScope(actor, "change") };
    const found = await tx.case.findFirst({ where });
    if (found) return { personId: null, caseId: found.id };
    throw refuseFields({ number: "None of your cases has that number." });
  }
  const where = { ...withPersonId([input.number]), AND: personScope(actor, "change") };
  const found = await tx.person.findFirst({ where });
  if (found) return { personId: found.id, caseId: null };
  throw refuseFields({ number: "Nobody on your cases has that person ID." });
}

async function mayLift(tx: Tx, actor: Actor, { personId, caseId }: Subject): Promise<boolean> {
  if (personId === null && caseId === null) return can(actor, "holds.agency");
  if (!can(actor, "holds.clients")) return false;
  const found = personId
    ? await tx.person.count({ where: { id: personId, AND: personScope(actor, "change") } })
    : await tx.case.count({ where: { id: caseId!, AND: caseScope(actor, "change") } });
  return found > 0;
}

async function detailOf(tx: Tx, { id, personId, caseId }: LegalHold): Promise<AuditDetail> {
  const members = caseId ? await tx.membership.findMany({ where: { caseId } }) : [];
  return { holdId: id, personIds: personId ? [personId] : members.map((each) => each.personId) };
}

export async function placeHold(actor: Actor, given: unknown): Promise<number> {
  requireSomeHolds(actor);
  const input = parseInput(placing, given);
  const { today } = await loadPolicyAndDate();
  return withAudit(actor, async (tx, audit) => {
    const subject = await findSubject(tx, actor, input);
    // Once the hold is confirmed, no batch that began without it is still at work.
    await lock(tx, "retention");
    const placed = { placedOn: toDbDate(today), placedBy: actor.username };
    const hold = await tx.legalHold.create({
      data: { ...subject, ...placed, encryptedReason: encrypt(input.reason) },
    });
    audit("hold.placed", { ...(await detailOf(tx, hold)), on: input.on });
    return hold.id;
  });
}

/** What it kept goes with the next day's run, which leaves time to undo a mistake. */
export async function liftHold(actor: Actor, given: unknown): Promise<void> {
  requireSomeHolds(actor);
  const { holdId: id, reason } = parseInput(lifting, given);
  const now = await loadPolicyAndDate();
  await withAudit(actor, async (tx, audit) => {
    const hold = await tx.legalHold.findUnique({ where: { id } });
    if (!hold || !(await mayLift(tx, actor, hold))) throw new NotFound("There is no such hold.");
    const lifted = { liftedOn: toDbDate(now.today), liftedBy: actor.username };
    const { count } = await tx.legalHold.updateMany({
      where: { id, liftedOn: null },
      data: { ...lifted, encryptedLiftReason: encrypt(reason) },
    });
    if (count === 0) throw new Refusal("This hold has been lifted already.");
    const data = { cutoff: toDbDate(cutoffOf(now)) };
    await tx.retentionRun.createMany({ data, skipDuplicates: true });
    audit("hold.lifted", await detailOf(tx, hold));
  });
}
