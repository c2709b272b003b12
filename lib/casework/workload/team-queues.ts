// For an agency that works by task: new alerts of some sources or kinds go to a team, not to a caseload.

import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { reassignAlerts } from "@/lib/caseload/reassign-alerts";
import { UNFINISHED } from "@/lib/casework/alerts/queue-tabs";
import { ALERT_SOURCES } from "@/lib/casework/dispositions/change-code";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { KIND_LABELS } from "@/lib/core/rules/vocabulary";
import { blankAsNull, idInput, parseInput, refuseFields, textInput } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import type { TeamQueue } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { lock } from "@/lib/platform/locks";

const SOURCES = ALERT_SOURCES.filter((source) => source !== "restricted");
const KINDS = Object.entries(KIND_LABELS).filter(([kind]) => kind !== "restricted");
const WORKERS = { status: "active", roles: { has: "worker" } } as const;

type Choice = [id: string, label: string];

export interface TeamQueues {
  queues: (TeamQueue & { waiting: number })[];
  choices: Record<"sources" | "kinds" | "members", Choice[]>;
}

export async function viewTeamQueues(actor: Actor): Promise<TeamQueues> {
  requirePermission(actor, "settings.manage");
  const queues = await db().teamQueue.findMany({
    include: { _count: { select: { alerts: { where: { ...UNFINISHED, workerName: null } } } } },
    orderBy: { id: "asc" },
  });
  const workers = await db().user.findMany({
    where: WORKERS,
    select: { username: true, name: true, office: { select: { name: true } } },
    orderBy: { name: "asc" },
  });
  return {
    queues: queues.map(({ _count, ...queue }) => ({ ...queue, waiting: _count.alerts })),
    choices: {
      sources: SOURCES.map((id) => [id, sourceLabel(id)]),
      kinds: KINDS,
      members: workers.map(({ username, name, office }) => [
        username,
        office ? `${name} (${office.name})` : name,
      ]),
    },
  };
}

const input = z.object({
  id: blankAsNull(idInput),
  name: textInput("The name", 40),
  sources: z.array(z.enum(SOURCES, "There is no such source.")).default([]),
  kinds: z
    .array(
      z.enum(
        KINDS.map(([kind]) => kind),
        "There is no such kind.",
      ),
    )
    .default([]),
  members: z.array(z.string()).max(1000).default([]),
});

/** It applies to alerts that are raised from now on. */
export async function saveTeamQueue(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "settings.manage");
  const { id, ...queue } = parseInput(input, given);
  const { name, sources, kinds, members } = queue;
  if (sources.length + kinds.length === 0)
    throw refuseFields({ "sources[]": "Choose at least one source or kind." });
  await withAudit(actor, async (tx, audit) => {
    await lock(tx, "policy");
    const workers = await tx.user.count({ where: { ...WORKERS, username: { in: members } } });
    if (workers === 0 || workers !== members.length)
      throw refuseFields({
        "members[]": "Choose at least one member. Each must be an active worker.",
      });
    if (await tx.teamQueue.count({ where: { name, id: { not: id ?? 0 } } }))
      throw refuseFields({ name: "Another team queue has this name." });
    if (id === null) await tx.teamQueue.create({ data: queue });
    else if ((await tx.teamQueue.updateMany({ where: { id }, data: queue })).count === 0)
      throw new NotFound("There is no such team queue.");
    audit("team-queue.changed", {
      name,
      sources: sources.join(),
      kinds: kinds.join(),
      members: members.join(),
    });
  });
}

/** What nobody has taken goes to its case's worker. */
export async function removeTeamQueue(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "settings.manage");
  const { id } = parseInput(z.object({ id: idInput }), given);
  const { today } = await loadPolicyAndDate();
  await withAudit(actor, async (tx, audit) => {
    await lock(tx, "policy");
    const queue = await tx.teamQueue.findUnique({
      where: { id },
      include: { alerts: { where: { ...UNFINISHED, workerName: null }, select: { id: true } } },
    });
    if (!queue) throw new NotFound("There is no such team queue.");
    const alertIds = queue.alerts.map((alert) => alert.id);
    await tx.alert.updateMany({ where: { id: { in: alertIds } }, data: { assignedByHand: false } });
    await tx.teamQueue.delete({ where: { id } });
    await reassignAlerts(tx, { alertIds }, today);
    audit("team-queue.changed", { name: queue.name, removed: true });
  });
}
