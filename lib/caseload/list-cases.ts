import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { WORKING_ROLES } from "@/lib/access/alert-owner";
import { recordAccess } from "@/lib/access/audit";
import { caseScope } from "@/lib/access/scope";
import type { Day } from "@/lib/core/values/day";
import { textInput } from "@/lib/core/values/input";
import type { Prisma } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { HOUSEHOLD_SELECT, type Household, describeHousehold } from "./household";
import { LONGEST_ID } from "./identifiers";
import type { CaseWorker } from "./view-case";

const PAGE_SIZE = 50;

/** Stands for "no active worker" in the worker filter. No user name has a star. */
export const UNASSIGNED = "*";

const NOT_CLOSED = { status: { not: "closed" } } as const;
const WITH_OPEN_ALERT = { alert: NOT_CLOSED };

const SHOWN = {
  alerts: { alerts: { some: WITH_OPEN_ALERT } },
  active: { members: { some: NOT_CLOSED } },
  closed: { members: { none: NOT_CLOSED } },
} satisfies Record<string, Prisma.CaseWhereInput>;

/** They come from the address bar, so one that makes no sense is passed over. */
const filtersInput = z.object({
  show: z.enum(["alerts", "active", "closed"]).optional().catch(undefined),
  worker: textInput("Worker", 64).optional().catch(undefined),
  /** The last case number of the page before. */
  after: textInput("Page", LONGEST_ID).optional().catch(undefined),
});

export type CaseFilters = z.output<typeof filtersInput>;

export interface ListedCase {
  number: string;
  household: Household;
  worker: CaseWorker | null;
  nextReview: Day | null;
  openAlerts: number;
  overdueAlerts: number;
}

export interface CaseList {
  cases: ListedCase[];
  filters: CaseFilters;
  /** The `after` of the next page, if there is one. */
  next: string | null;
}

function ofWorker(worker: string | undefined): Prisma.CaseWhereInput {
  if (worker !== UNASSIGNED) return { workerName: worker };
  const working: Prisma.UserWhereInput = { status: "active", roles: { hasSome: WORKING_ROLES } };
  return { OR: [{ workerName: null }, { worker: { NOT: working } }] };
}

async function sortKeyOf(number: string): Promise<string> {
  const rows = await db().$queryRaw<{ key: string }[]>`SELECT case_sort_key(${number}) AS key`;
  return rows[0]!.key;
}

export async function listCases(actor: Actor, input: object = {}): Promise<CaseList> {
  requirePermission(actor, "clients.view");
  const filters = filtersInput.parse(input);
  const { today } = await loadPolicyAndDate();
  const found = await db().case.findMany({
    where: {
      sortKey: { gt: filters.after && (await sortKeyOf(filters.after)) },
      AND: [caseScope(actor), ofWorker(filters.worker), filters.show ? SHOWN[filters.show] : {}],
    },
    select: {
      number: true,
      nextReview: true,
      worker: { select: { username: true, name: true, status: true } },
      members: HOUSEHOLD_SELECT,
      alerts: {
        where: WITH_OPEN_ALERT,
        select: { alert: { select: { dueOn: true, completedOn: true } } },
      },
    },
    orderBy: { sortKey: "asc" },
    take: PAGE_SIZE + 1,
  });

  const cases = found
    .slice(0, PAGE_SIZE)
    .map(({ number, worker, nextReview, members, alerts }) => ({
      number,
      worker,
      household: describeHousehold(members),
      nextReview: fromDbDate(nextReview),
      openAlerts: alerts.length,
      overdueAlerts: alerts.filter(
        ({ alert }) => alert.completedOn === null && fromDbDate(alert.dueOn) < today,
      ).length,
    }));
  const personIds = cases.map(({ household }) => household.headId);
  await recordAccess(actor, "case.listed", { personIds });
  return { cases, filters, next: found.length > PAGE_SIZE ? cases.at(-1)!.number : null };
}
