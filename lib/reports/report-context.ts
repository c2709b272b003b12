import { type Actor, requirePermission } from "@/lib/access/actor";
import { reportScope } from "@/lib/access/scope";
import { assessAlerts } from "@/lib/casework/alerts/assess-alerts";
import { Prisma } from "@/lib/generated/prisma/client";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { NOBODY, type ReportFilter, parseReportFilter } from "./filter";

export interface Staff {
  username: string;
  name: string;
  office: string | null;
  unit: string | null;
  status: string;
  isWorker: boolean;
}

export interface ReportContext extends PolicyAndDate {
  actor: Actor;
  filter: ReportFilter;
  /** Everyone in the actor's reach, whatever the filter. */
  staff: Staff[];
  /** On a row with `worker`, its user `u` and its office `o`. */
  inReach: Prisma.Sql;
}

export const ANYONE = Prisma.sql`true`;

export async function reportContext(actor: Actor, query: unknown): Promise<ReportContext> {
  requirePermission(actor, "reports.view");
  await assessAlerts(1);
  const now = await loadPolicyAndDate();
  const reach = reportScope(actor);
  const users = await db().user.findMany({
    where: reach?.staff,
    include: { office: true },
    orderBy: [{ office: { name: "asc" } }, { name: "asc" }],
  });
  const staff = users.map(({ username, name, office, unit, status, roles }) => {
    return {
      username,
      name,
      office: office?.name ?? null,
      unit,
      status,
      isWorker: roles.includes("worker"),
    };
  });
  const inReach = reach
    ? Prisma.sql`(u.username = ANY(${staff.map((each) => each.username)}::text[])
        OR (u.office_id IS NULL AND (o.id IS NULL OR o.id = ${reach.officeId}::int)))`
    : ANYONE;
  return { ...now, actor, filter: parseReportFilter(query, now.today), staff, inReach };
}

export function narrowed(context: ReportContext, changes: Partial<ReportFilter>): ReportContext {
  return { ...context, filter: { ...context.filter, ...changes } };
}

/** Follow-up can be owed on an alert however long ago it was closed. */
export function sinceEver(context: ReportContext): ReportContext {
  return narrowed(context, { from: "1970-01-01" });
}

function is(column: string, wanted: string | null): Prisma.Sql {
  if (wanted === null) return Prisma.sql`true`;
  const name = Prisma.raw(column);
  return wanted === NOBODY ? Prisma.sql`${name} IS NULL` : Prisma.sql`${name} = ${wanted}`;
}

/** Joins `u` and `o` to a row that has a worker and a case. Work counts for its worker's office. */
export function joinStaff(workerColumn: string, caseOffice = "c.office_id"): Prisma.Sql {
  return Prisma.raw(`
    LEFT JOIN app_user u ON u.username = ${workerColumn}
    LEFT JOIN office o ON o.id = coalesce(u.office_id, ${caseOffice})`);
}

/** The actor's reach and the filter, on a row joined by `joinStaff`. */
export function whereWanted(
  { filter, inReach }: ReportContext,
  columns: { source?: string; kind?: string; programs: string },
): Prisma.Sql {
  const { program } = filter;
  return Prisma.join(
    [
      inReach,
      is("u.username", filter.worker),
      is("u.unit", filter.unit),
      is("o.name", filter.office),
      is(columns.source ?? "", columns.source ? filter.source : null),
      is(columns.kind ?? "NULL::text", filter.kind),
      program
        ? Prisma.sql`${program}::program = ANY(${Prisma.raw(columns.programs)})`
        : Prisma.sql`true`,
    ],
    " AND ",
  );
}
