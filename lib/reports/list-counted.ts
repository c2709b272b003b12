import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { alertScope } from "@/lib/access/scope";
import { type AlertLine, findAlertLines, peopleOn } from "@/lib/casework/alerts/alert-lines";
import type { Program } from "@/lib/core/rules/programs";
import { inBatches } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import { idInput } from "@/lib/core/values/input";
import { Prisma } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { fromAlerts } from "./count-alerts";
import { measureOf } from "./measures";
import { type ReportContext, reportContext } from "./report-context";

const PAGE_SIZE = 50;
const BATCH_SIZE = 1000;

/** An alert as it stood at the end of the period. */
export interface AsOf {
  id: number;
  office: string | null;
  worker: string | null;
  completedOn: Day | null;
  excusable: boolean;
  /** Null for a restricted alert, whose dispositions would say what it was about. */
  outcomes: { program: Program; code: number }[] | null;
}

function findCounted(context: ReportContext, where: Prisma.Sql, tail: Prisma.Sql): Promise<AsOf[]> {
  return db().$queryRaw<AsOf[]>`
    SELECT id, office, worker, completed_on::text AS "completedOn", excusable,
           CASE WHEN kind <> 'restricted' THEN outcomes END AS outcomes
    ${fromAlerts(context)} WHERE ${where} ${tail}`;
}

/** An alert that has since moved out of the actor's scope is still counted, but not opened. */
async function linesOf(
  context: ReportContext,
  counted: readonly AsOf[],
): Promise<Map<number, AlertLine>> {
  const where = {
    id: { in: counted.map(({ id }) => id) },
    AND: alertScope(context.actor),
  };
  const lines = await findAlertLines({ where }, context);
  await recordAccess(context.actor, "queue.viewed", { tab: "report", personIds: peopleOn(lines) });
  return new Map(lines.map((line) => [line.id, line]));
}

/** Every alert of a measure, by office, worker and due date. */
export async function* listCounted(
  context: ReportContext,
  measure: string,
): AsyncGenerator<(AsOf & { line?: AlertLine })[]> {
  const all = await findCounted(
    context,
    measureOf(measure).where,
    Prisma.sql`ORDER BY office, worker, due_on, id`,
  );
  for (const batch of inBatches(all, BATCH_SIZE)) {
    const lines = await linesOf(context, batch);
    yield batch.map((each) => ({ ...each, line: lines.get(each.id) }));
  }
}

export interface CountedAlerts {
  context: ReportContext;
  measure: string;
  label: string;
  isByDollars: boolean;
  total: number;
  alerts: AlertLine[];
  outOfScope: number;
  isFirstPage: boolean;
  nextAfter: number | null;
}

/** The alerts behind one number of a report, a page at a time. */
export async function viewCountedAlerts(
  actor: Actor,
  query: Record<string, unknown>,
): Promise<CountedAlerts> {
  requirePermission(actor, "reports.open");
  const context = await reportContext(actor, query);
  const measure = String(query.measure);
  const { label, where, tellsOutcome, isByDollars = false } = measureOf(measure);
  const after = idInput.safeParse(query.after).data;
  const keyOf = (table: string): Prisma.Sql =>
    Prisma.raw(
      isByDollars
        ? `(SELECT -abs(snap_change) FROM alert a WHERE a.id = ${table}.id), id`
        : "due_on, id",
    );
  const onPage = after
    ? Prisma.sql`(${where}) AND (${keyOf("alerts")}) > (SELECT ${keyOf("alert")} FROM alert WHERE id = ${after})`
    : where;
  const [found, [count]] = await Promise.all([
    findCounted(context, onPage, Prisma.sql`ORDER BY ${keyOf("alerts")} LIMIT ${PAGE_SIZE + 1}`),
    db().$queryRaw<
      { total: number }[]
    >`SELECT count(*)::int AS total ${fromAlerts(context)} WHERE ${where}`,
  ]);
  const page = found.slice(0, PAGE_SIZE);
  const shown = tellsOutcome && !actor.seesTaxData ? page.filter((each) => each.outcomes) : page;
  const lines = await linesOf(context, shown);
  return {
    context,
    measure,
    label,
    isByDollars,
    total: count!.total,
    alerts: page.flatMap(({ id }) => lines.get(id) ?? []),
    outOfScope: page.length - lines.size,
    isFirstPage: !after,
    nextAfter: found.length > PAGE_SIZE ? page.at(-1)!.id : null,
  };
}
