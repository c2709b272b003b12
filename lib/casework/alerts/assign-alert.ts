import { z } from "zod";
import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { teamOf } from "@/lib/access/scope";
import { assign } from "@/lib/core/rules/alert-moves";
import { blankAsNull, parseInput, refuseFields } from "@/lib/core/values/input";
import type { Prisma } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { alertTarget, changeAlert } from "./change-alert";

const input = alertTarget.extend({ worker: blankAsNull(z.string()) });

export function assignableBy(actor: Actor): Prisma.UserWhereInput {
  return { AND: teamOf(actor), status: "active", roles: { has: "worker" } };
}

export interface Assignable {
  username: string;
  name: string;
}

/** Whom a supervisor may give alerts to. Null for everyone else. */
export async function listAssignable(actor: Actor): Promise<Assignable[] | null> {
  if (!can(actor, "alerts.supervise")) return null;
  const select = { username: true, name: true };
  return db().user.findMany({ where: assignableBy(actor), select, orderBy: { name: "asc" } });
}

/** Of a closed alert it assigns only the follow-up, so that reports still credit whoever worked it. */
export async function assignAlert(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "alerts.supervise");
  const { worker, ...target } = parseInput(input, given);
  await changeAlert(actor, target, "alert.assigned", async (alert, { tx }) => {
    if (worker && !(await tx.user.count({ where: { username: worker, ...assignableBy(actor) } }))) {
      throw refuseFields({ worker: "Choose an active worker of your team." });
    }
    if (alert.status === "closed" && alert.owesFollowUp) {
      const also = { followUpWorkerName: worker, followUpByHand: true };
      return { event: "assigned", detail: { worker }, changes: {}, also };
    }
    return { ...assign(alert, worker), also: { workerName: worker, assignedByHand: true } };
  });
}
