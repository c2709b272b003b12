import type { Prisma } from "@/lib/generated/prisma/client";
import type { Actor } from "./actor";

// The one place that says who may see what. Every query for client data goes through here.

/** Looking at something can be allowed where changing it is not. */
export type Purpose = "view" | "change";

export const UNPROTECTED: Prisma.CaseWhereInput = {
  members: { none: { person: { protected: true } } },
};

/** The staff whom a supervisor answers for: the unit if they have one, else the office. */
export function teamOf(actor: Actor): Prisma.UserWhereInput {
  if (actor.operator) return {};
  if (actor.officeId === null) return { username: actor.username };
  return { officeId: actor.officeId, ...(actor.unit === null ? {} : { unit: actor.unit }) };
}

/** Cases that no unit answers for go to all of the office's supervisors, so that none is lost. */
function supervisedCases(actor: Actor): Prisma.CaseWhereInput[] {
  const noWorker: Prisma.CaseWhereInput[] = [
    { workerName: null },
    { worker: { OR: [{ status: { not: "active" } }, { officeId: null }] } },
  ];
  const team = { worker: teamOf(actor) };
  const nobodys = { officeId: null, OR: noWorker };
  if (actor.officeId === null) return [team, nobodys];

  const inNoUnit = { worker: { unit: null } };
  const ofOffice = actor.unit === null ? {} : { OR: [...noWorker, inNoUnit] };
  return [team, nobodys, { officeId: actor.officeId, ...ofOffice }];
}

/** Each reason for which a user may see a case. One alone can be looked up through an index. */
export function waysToCases(actor: Actor, purpose: Purpose = "view"): Prisma.CaseWhereInput[] {
  const ways: Prisma.CaseWhereInput[] = [];
  if (actor.roles.includes("worker")) {
    ways.push({ workerName: actor.username });
    ways.push({
      ownedAlerts: {
        some: { workerName: actor.username, status: { in: ["open", "waiting", "held"] } },
      },
    });
    ways.push({ ownedAlerts: { some: { followUpWorkerName: actor.username } } });
    if (actor.openedCases.length > 0 && purpose === "view") {
      ways.push({ id: { in: [...actor.openedCases] }, ...UNPROTECTED });
    }
    if (actor.seesOffice && actor.officeId !== null) {
      ways.push({ officeId: actor.officeId, ...UNPROTECTED });
    }
  }
  if (actor.roles.includes("supervisor")) ways.push(...supervisedCases(actor));
  if (actor.roles.includes("auditor") && purpose === "view") ways.push(UNPROTECTED);
  // Prisma drops an empty OR when it is nested, which would let everything through.
  return ways.length > 0 ? ways : [{ id: { in: [] } }];
}

export function caseScope(actor: Actor, purpose: Purpose = "view"): Prisma.CaseWhereInput {
  return actor.operator ? {} : { OR: waysToCases(actor, purpose) };
}

type OnCase = { case: Prisma.CaseWhereInput } | { caseId: { in: number[] } };

/**
 * A condition for rows that belong to a case in the actor's scope. The OR is outermost so that
 * PostgreSQL lists the cases for each reason once, instead of testing every reason for every row.
 */
function byAnyWay<T>(actor: Actor, purpose: Purpose, through: (onCase: OnCase) => T): { OR?: T[] } {
  if (actor.operator) return {};
  const known = actor.knownCases?.[purpose];
  if (known) return { OR: [through({ caseId: { in: known } })] };
  return { OR: waysToCases(actor, purpose).map((way) => through({ case: way })) };
}

export function personScope(actor: Actor, purpose: Purpose = "view"): Prisma.PersonWhereInput {
  return byAnyWay(actor, purpose, (some) => ({ memberships: { some } }));
}

export function alertScope(actor: Actor, purpose: Purpose = "view"): Prisma.AlertWhereInput {
  return byAnyWay(actor, purpose, (some) => ({ cases: { some } }));
}

/**
 * Narrows a list of alerts to what the actor may see. A list of their own unfinished alerts or
 * follow-ups needs no narrowing, because owning one is what puts its case in their scope.
 */
export function alertsInScope(actor: Actor, list: Prisma.AlertWhereInput): Prisma.AlertWhereInput {
  const isOwn =
    (list.workerName === actor.username && list.closedOn === null) ||
    list.followUpWorkerName === actor.username;
  return isOwn && actor.roles.includes("worker") ? list : { AND: [alertScope(actor), list] };
}

export function clearedScope(
  actor: Actor,
  purpose: Purpose = "view",
): Prisma.ClearedResultWhereInput {
  return byAnyWay(actor, purpose, (onCase) => onCase);
}

/** The unassigned alerts that a worker may take for themselves. Those of a team queue are for its members. */
export function takeableBy(actor: Actor): Prisma.AlertWhereInput {
  return {
    workerName: null,
    status: "open",
    OR: [{ teamQueueId: null }, { teamQueue: { members: { has: actor.username } } }],
    ...(actor.seesTaxData ? {} : { kind: { not: "restricted" } }),
    case: { OR: [{ officeId: actor.officeId }, { officeId: null }], ...UNPROTECTED },
  };
}

/**
 * Whose work an actor may count: the team's, and what no office's staff has in their office. Null
 * for a manager or an auditor, who counts the whole agency.
 */
export function reportScope(
  actor: Actor,
): { staff: Prisma.UserWhereInput; officeId: number | null } | null {
  return actor.roles.some((role) => role === "manager" || role === "auditor")
    ? null
    : { staff: teamOf(actor), officeId: actor.officeId };
}
