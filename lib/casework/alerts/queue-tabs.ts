import { type Actor, can } from "@/lib/access/actor";
import { addDays } from "@/lib/core/values/day";
import type { Prisma } from "@/lib/generated/prisma/client";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import { toDbDate } from "@/lib/platform/dates";
import {
  LAST_CLOSED_FIRST,
  MOST_URGENT_FIRST,
  type Order,
  RUNNING_CLOCKS_FIRST,
} from "./queue-order";

export type TabId =
  | "todo"
  | "waiting"
  | "held"
  | "follow-up"
  | "done"
  | "team"
  | "unassigned"
  | "unassigned-follow-up";

export interface QueueTab {
  id: TabId;
  label: string;
  where: Prisma.AlertWhereInput;
  /** The column that says whose a row is. */
  owner: "workerName" | "followUpWorkerName";
  order: Order;
  /** Years of finished alerts are not worth counting for every page. */
  countsUpTo?: number;
}

/**
 * Alerts that are not closed. It tests the closing date and not the status, because PostgreSQL
 * does not use the partial indexes for a status that Prisma sends as a parameter.
 */
export const UNFINISHED = { closedOn: null } satisfies Prisma.AlertWhereInput;

/** A response document to send, or a claim to establish. */
export const NEEDS_FOLLOW_UP: Prisma.AlertWhereInput = {
  OR: [{ responseDueOn: { not: null }, responseSentOn: null }, { claimPending: true }],
};

/** Waiting, Held, Follow-up and Done are a worker's own. For someone with no caseload they are the team's. */
export function queueTabs(actor: Actor): QueueTab[] {
  const isWorker = actor.roles.includes("worker");
  const supervises = can(actor, "alerts.supervise");
  const whose = isWorker ? { workerName: actor.username } : {};
  const tab = (id: TabId, label: string, where: Prisma.AlertWhereInput): QueueTab => {
    return id === "done"
      ? { id, label, where, owner: "workerName", order: LAST_CLOSED_FIRST, countsUpTo: 99 }
      : { id, label, where, owner: "workerName", order: MOST_URGENT_FIRST };
  };
  const followUps = (id: TabId, label: string, worker?: string | null): QueueTab => {
    const where = {
      ...NEEDS_FOLLOW_UP,
      ...(worker !== undefined && { followUpWorkerName: worker }),
    };
    return { ...tab(id, label, where), owner: "followUpWorkerName" };
  };

  const stages = [
    tab("waiting", "Waiting", { ...whose, ...UNFINISHED, status: "waiting" }),
    tab("held", "Held", { ...whose, ...UNFINISHED, status: "held" }),
    followUps("follow-up", "Follow-up", whose.workerName),
    tab("done", "Done", { ...whose, status: "closed", closedOn: { not: null } }),
  ];
  const order = RUNNING_CLOCKS_FIRST;
  const team = { ...tab("team", supervises ? "Team" : "All open", UNFINISHED), order };
  const unassigned = {
    ...tab("unassigned", "Unassigned", { ...UNFINISHED, workerName: null }),
    order,
  };
  const nobodys = followUps("unassigned-follow-up", "Unassigned follow-ups", null);
  const overview = supervises ? [team, unassigned, nobodys] : [team];
  if (!isWorker) return [...overview, ...stages];
  const own = [tab("todo", "To do", { ...whose, ...UNFINISHED, status: "open" }), ...stages];
  return supervises ? [...own, ...overview] : own;
}

export type Urgency = "overdue" | "due-soon";

/** The alerts whose clock reads overdue, or due soon. */
export function withUrgency(
  urgency: Urgency,
  { today, policy }: PolicyAndDate,
): Prisma.AlertWhereInput {
  const dueOn =
    urgency === "overdue"
      ? { lt: toDbDate(today) }
      : { gte: toDbDate(today), lte: toDbDate(addDays(today, policy.dueSoonDays)) };
  return { completedOn: null, dueOn };
}
