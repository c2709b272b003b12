import { Prisma } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { AGES } from "./ages";
import { alertsAsOf, clearedIn } from "./alerts-as-of";
import { AT_RISK, RISK_COUNTS } from "./at-risk";
import { NOBODY, type ReportFilter } from "./filter";
import { type MeasureName, measureOf, periodRow } from "./measures";
import { type ReportContext, joinStaff, whereWanted } from "./report-context";

export type Grouping = "office" | "worker" | "source" | "kind";

/** What a group has in common, as the filter that would pick it out. */
export type Group = Partial<Pick<ReportFilter, Grouping>>;

export interface Counted {
  group: Group;
  counts: Record<string, number>;
}

export function fromAlerts(context: ReportContext): Prisma.Sql {
  return Prisma.sql`FROM (${alertsAsOf(context)}) alerts, ${periodRow(context)}`;
}

async function grouped(
  by: readonly string[],
  counts: Prisma.Sql,
  from: Prisma.Sql,
): Promise<Counted[]> {
  const keys = by.map((name) => `'${name}', coalesce(${name}, '${NOBODY}')`).join();
  return db().$queryRaw<Counted[]>`
    SELECT jsonb_build_object(${Prisma.raw(keys)}) AS "group", jsonb_build_object(${counts}) AS counts
    ${from} ${Prisma.raw(by.length > 0 ? `GROUP BY ${by.join()} ORDER BY ${by.join()}` : "")}`;
}

/** Only an alert that moved in the period can count for these. */
const MOVES = /^(raised|completed|dollars)/;

/** Each measure's count. `dollars` is the monthly change in benefits from the alerts raised. */
export function countAlerts(
  context: ReportContext,
  measures: readonly (MeasureName | "dollars")[],
  by: readonly Grouping[] = [],
): Promise<Counted[]> {
  const counts = measures.map((name) =>
    name === "dollars"
      ? Prisma.sql`'dollars', coalesce(sum(dollars) FILTER (WHERE NOT existed), 0)`
      : Prisma.sql`${name}::text, count(*) FILTER (WHERE ${measureOf(name).where})`,
  );
  const narrowing = measures.every((name) => MOVES.test(name)) ? "WHERE has_moved" : "";
  return grouped(
    by,
    Prisma.join(counts),
    Prisma.sql`${fromAlerts(context)} ${Prisma.raw(narrowing)}`,
  );
}

/** Gives the count as `cleared`. */
export function countCleared(
  context: ReportContext,
  by: readonly (Exclude<Grouping, "kind"> | "rule")[] = [],
): Promise<Counted[]> {
  return grouped(
    by,
    Prisma.sql`'cleared', coalesce(sum(results), 0)`,
    Prisma.sql`FROM (${clearedIn(context, "cleared_count")}) cleared`,
  );
}

/** Today's dollars at risk, as `RISK_COUNTS` names them. An age is its place in `AGES`. */
export function countAtRisk(
  context: ReportContext,
  by: readonly (Grouping | "age")[] = [],
): Promise<Counted[]> {
  const bounds = AGES.slice(1).map(([, youngest]) => youngest);
  return grouped(
    by,
    RISK_COUNTS,
    Prisma.sql`FROM (
      SELECT a.worker, o.name AS office, source, kind, a.status, snap_change, snap_basis,
             width_bucket(${context.today}::date - received_on, ${bounds}::int[])::text AS age
      FROM (${Prisma.raw(AT_RISK)}) a ${joinStaff("a.worker", "(SELECT office_id FROM agency_case WHERE id = a.case_id)")}
      WHERE ${whereWanted(context, { source: "a.source", kind: "a.kind", programs: "a.programs" })}
    ) risky, ${periodRow(context)}`,
  );
}

export function totalOf(rows: readonly Counted[]): Counted {
  const counts: Counted["counts"] = {};
  for (const row of rows) {
    for (const [name, count] of Object.entries(row.counts))
      counts[name] = (counts[name] ?? 0) + count;
  }
  return { group: {}, counts };
}

/** Adds up rows of the same group, and adds a row of zeros for each active worker or office that has none. */
export function withEveryone(
  { staff, filter }: ReportContext,
  by: "office" | "worker",
  rows: readonly Counted[],
): Counted[] {
  const wanted = staff.filter(
    ({ username, office, unit, status, isWorker }) =>
      isWorker &&
      status === "active" &&
      (filter.worker ?? username) === username &&
      (filter.office ?? office ?? NOBODY) === (office ?? NOBODY) &&
      (filter.unit ?? unit) === unit,
  );
  const zeros = wanted.map(({ username, office }): Counted => {
    return {
      group: { office: office ?? NOBODY, ...(by === "worker" && { worker: username }) },
      counts: {},
    };
  });
  const rank = (name: string | null | undefined): string => (name === NOBODY ? "1" : `0${name}`);
  const names = new Map(staff.map(({ username, name }) => [username, name]));
  const nameOf = (worker: Group["worker"]): Group["worker"] => names.get(worker ?? "") ?? worker;
  const groups = new Map<string, Counted[]>();
  for (const row of [...zeros, ...rows]) {
    const key = `${rank(row.group.office)}\n${rank(nameOf(row.group.worker))}\n${row.group.worker}`;
    groups.set(key, [...(groups.get(key) ?? []), row]);
  }
  return [...groups]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, alike]) => ({ group: alike[0]!.group, counts: totalOf(alike).counts }));
}
