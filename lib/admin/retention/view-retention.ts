import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { decryptText } from "@/lib/access/encryption";
import { type Purpose, caseScope, personScope } from "@/lib/access/scope";
import { staffNames } from "@/lib/access/staff-names";
import { fullName } from "@/lib/core/rules/client";
import type { Day } from "@/lib/core/values/day";
import { dayInput } from "@/lib/core/values/input";
import { maskSsns } from "@/lib/core/values/ssn";
import type { LegalHold } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate, toDbDate } from "@/lib/platform/dates";
import { cutoffOf } from "./destroy-expired";
import { DESTROYED_KINDS, type DestroyedKind } from "./kinds";

const DAYS_PER_PAGE = 10;

export interface HoldStep {
  on: Day;
  by: string | null;
  /** Null for someone who may see no client data, since a reason can name a client. */
  reason: string | null;
}

type Subject = { personId: number; name: string } | { caseNumber: string } | "everything";

export interface HoldLine {
  id: number;
  subject: Subject;
  placed: HoldStep;
  lifted: HoldStep | null;
  mayLift: boolean;
}

export interface Retention {
  years: number;
  cutoff: Day;
  holds: HoldLine[];
  /** Holds in force on people and cases that the actor may not see. */
  otherHolds: number;
  mayHold: { clients: boolean; agency: boolean };
  log: { day: Day; kind: string; count: number; cutoff: Day }[];
  isFirstPage: boolean;
  nextBefore: Day | null;
}

async function subjectsInScope(
  actor: Actor,
  holds: readonly LegalHold[],
  purpose: Purpose,
): Promise<(hold: LegalHold) => Subject | undefined> {
  const people = await db().person.findMany({
    where: {
      id: { in: holds.flatMap((each) => each.personId ?? []) },
      AND: personScope(actor, purpose),
    },
  });
  const cases = await db().case.findMany({
    where: {
      id: { in: holds.flatMap((each) => each.caseId ?? []) },
      AND: caseScope(actor, purpose),
    },
  });
  return ({ personId, caseId }) => {
    if (personId === null && caseId === null) return "everything";
    const person = people.find(({ id }) => id === personId);
    if (person) return { personId: person.id, name: fullName(person) };
    const held = cases.find(({ id }) => id === caseId);
    return held && { caseNumber: held.number };
  };
}

async function listHolds(actor: Actor): Promise<Pick<Retention, "holds" | "otherHolds">> {
  const rows = await db().legalHold.findMany({
    orderBy: [{ liftedOn: { sort: "desc", nulls: "first" } }, { id: "desc" }],
  });
  const visible = await subjectsInScope(actor, rows, "view");
  const changeable = await subjectsInScope(actor, rows, "change");
  const nameOf = await staffNames(rows.flatMap((row) => [row.placedBy, row.liftedBy]));
  const seesReasons = can(actor, "clients.view") || can(actor, "holds.agency");
  const step = (on: Date, by: string | null, encrypted: Uint8Array | null): HoldStep => ({
    on: fromDbDate(on),
    by: nameOf(by),
    reason: seesReasons ? maskSsns(decryptText(encrypted) ?? "") : null,
  });

  const shown = rows.filter(visible);
  const caseId = { in: shown.flatMap((row) => row.caseId ?? []) };
  const members = await db().membership.findMany({ where: { caseId } });
  const personIds = [...shown, ...members].flatMap((row) => row.personId ?? []);
  if (personIds.length > 0) await recordAccess(actor, "hold.listed", { personIds });

  const holds = shown.map((row): HoldLine => {
    const subject = visible(row)!;
    const allowed = can(actor, subject === "everything" ? "holds.agency" : "holds.clients");
    return {
      id: row.id,
      subject,
      placed: step(row.placedOn, row.placedBy, row.encryptedReason),
      lifted: row.liftedOn && step(row.liftedOn, row.liftedBy, row.encryptedLiftReason),
      mayLift: allowed && !row.liftedOn && changeable(row) !== undefined,
    };
  });
  return { holds, otherHolds: rows.filter((row) => !row.liftedOn && !visible(row)).length };
}

export async function viewRetention(actor: Actor, query: { before?: unknown }): Promise<Retention> {
  requirePermission(actor, "retention.view");
  const now = await loadPolicyAndDate();
  const before = dayInput("The day").safeParse(query.before).data;
  const found = await db().destruction.groupBy({
    by: "day",
    where: before ? { day: { lt: toDbDate(before) } } : {},
    orderBy: { day: "desc" },
    take: DAYS_PER_PAGE + 1,
  });
  const days = found.slice(0, DAYS_PER_PAGE).map(({ day }) => day);
  const rows = await db().destruction.findMany({
    where: { day: { in: days } },
    orderBy: [{ day: "desc" }, { count: "desc" }, { kind: "desc" }],
  });
  return {
    years: now.policy.retentionYears,
    cutoff: cutoffOf(now),
    ...(await listHolds(actor)),
    mayHold: { clients: can(actor, "holds.clients"), agency: can(actor, "holds.agency") },
    log: rows.map(({ day, kind, count, cutoff }) => ({
      day: fromDbDate(day),
      kind: DESTROYED_KINDS[kind as DestroyedKind],
      count,
      cutoff: fromDbDate(cutoff),
    })),
    isFirstPage: !before,
    nextBefore: found.length > DAYS_PER_PAGE ? fromDbDate(days.at(-1)!) : null,
  };
}
