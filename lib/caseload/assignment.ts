import { type Actor, can } from "@/lib/access/actor";
import { teamOf } from "@/lib/access/scope";
import { refuseFields } from "@/lib/core/values/input";
import { Forbidden } from "@/lib/core/values/refusal";
import type { Prisma } from "@/lib/generated/prisma/client";
import { type Tx, db } from "@/lib/platform/database";

export interface Assignment {
  workerName: string | null;
  officeId: number | null;
}

export interface AssignmentChoices {
  workers: { username: string; name: string }[];
  offices: string[];
}

function assignable(actor: Actor): Prisma.UserWhereInput {
  return { status: "active", roles: { has: "worker" }, AND: teamOf(actor) };
}

/** Null for someone who may not assign cases. */
export async function assignmentChoices(actor: Actor): Promise<AssignmentChoices | null> {
  if (!can(actor, "alerts.supervise")) return null;
  const [workers, offices] = await Promise.all([
    db().user.findMany({
      where: assignable(actor),
      select: { username: true, name: true },
      orderBy: { name: "asc" },
    }),
    db().office.findMany({ orderBy: { name: "asc" } }),
  ]);
  return { workers, offices: offices.map((office) => office.name) };
}

async function findOfficeId(tx: Tx, name: string | null): Promise<number | null> {
  if (name === null) return null;
  const office = await tx.office.findUnique({ where: { name } });
  if (!office) throw refuseFields({ office: "There is no such office." });
  return office.id;
}

/** What is undefined stays as it is. Only a supervisor changes either, and picks from the team. */
export async function reassign(
  tx: Tx,
  actor: Actor,
  current: Assignment,
  { worker = current.workerName, office }: { worker?: string | null; office?: string | null },
): Promise<Assignment> {
  const officeId = office === undefined ? current.officeId : await findOfficeId(tx, office);
  const newWorker = worker !== current.workerName;
  if ((newWorker || officeId !== current.officeId) && !can(actor, "alerts.supervise")) {
    throw new Forbidden("Only a supervisor can give a case to another worker or office.");
  }
  if (newWorker && worker !== null) {
    const onTeam = await tx.user.count({ where: { username: worker, ...assignable(actor) } });
    if (onTeam === 0) throw refuseFields({ worker: "Choose an active worker on your team." });
  }
  return { workerName: worker, officeId };
}
