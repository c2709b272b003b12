import { type Actor, requirePermission } from "@/lib/access/actor";
import { isAlertOwner } from "@/lib/access/alert-owner";
import { alertScope, caseScope } from "@/lib/access/scope";
import { type Assignable, listAssignable } from "@/lib/casework/alerts/assign-alert";
import { UNFINISHED } from "@/lib/casework/alerts/queue-tabs";
import type { User } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";

export interface Holding {
  /** Null for what has no worker. */
  username: string | null;
  name: string;
  /** Why they cannot work the alerts of their cases, if so. */
  obstacle: string | null;
  cases: number;
  alerts: number;
}

export interface Workload {
  actor: Actor;
  holdings: Holding[];
  assignable: Assignable[];
}

function obstacleFor(user: User): string | null {
  if (user.status !== "active") return "No active account";
  return isAlertOwner(user) ? null : "No longer a worker";
}

/** Who holds the team's cases and unfinished alerts. */
export async function viewWorkload(actor: Actor): Promise<Workload> {
  requirePermission(actor, "alerts.supervise");
  const [cases, alerts, assignable] = await Promise.all([
    db().case.groupBy({ by: "workerName", where: caseScope(actor, "change"), _count: true }),
    db().alert.groupBy({
      by: "workerName",
      where: { ...UNFINISHED, AND: alertScope(actor, "change") },
      _count: true,
    }),
    listAssignable(actor),
  ]);
  const usernames = [
    ...[...cases, ...alerts].flatMap(({ workerName }) => workerName ?? []),
    ...assignable!.map(({ username }) => username),
  ];
  const users = await db().user.findMany({
    where: { username: { in: usernames } },
    orderBy: { name: "asc" },
  });
  const holders = users.map((user) => ({ ...user, obstacle: obstacleFor(user) }));
  const holdings = [...holders, { username: null, name: "Unassigned", obstacle: null }].map(
    ({ username, name, obstacle }) => ({
      username,
      name,
      obstacle,
      cases: cases.find(({ workerName }) => workerName === username)?._count ?? 0,
      alerts: alerts.find(({ workerName }) => workerName === username)?._count ?? 0,
    }),
  );
  return { actor, holdings, assignable: assignable! };
}
