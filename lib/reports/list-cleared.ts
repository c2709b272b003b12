import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { clearedScope } from "@/lib/access/scope";
import { peopleOn } from "@/lib/casework/alerts/alert-lines";
import { type ClearedLine, findClearedLines } from "@/lib/casework/cleared/cleared-lines";
import { CLEARING_RULES, type ClearingRule } from "@/lib/core/rules/vocabulary";
import { parseInput } from "@/lib/core/values/input";
import { Prisma } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { clearedIn } from "./alerts-as-of";
import { type ReportContext, reportContext } from "./report-context";

const PAGE_SIZE = 50;

const input = z.object({
  rule: z.enum(Object.keys(CLEARING_RULES) as ClearingRule[]).optional(),
  before: z.coerce.number().int().positive().optional(),
});

export interface CountedCleared extends z.output<typeof input> {
  context: ReportContext;
  total: number;
  results: ClearedLine[];
  outOfScope: number;
  nextBefore: number | null;
}

/** The cleared results behind one number of a report, a page at a time. */
export async function viewCountedCleared(actor: Actor, query: unknown): Promise<CountedCleared> {
  requirePermission(actor, "reports.open");
  const context = await reportContext(actor, query);
  const { rule, before } = parseInput(input, query);
  const from = Prisma.sql`FROM (${clearedIn(context)}) cleared
    WHERE rule = coalesce(${rule ?? null}::text, rule)`;
  const [found, [count]] = await Promise.all([
    db().$queryRaw<{ id: bigint }[]>`
      SELECT id ${from} AND id < ${before ?? Number.MAX_SAFE_INTEGER}::bigint
      ORDER BY id DESC LIMIT ${PAGE_SIZE + 1}`,
    db().$queryRaw<{ total: number }[]>`SELECT count(*)::int AS total ${from}`,
  ]);
  const ids = found.slice(0, PAGE_SIZE).map(({ id }) => id);
  const results = await findClearedLines({
    where: { id: { in: ids }, AND: clearedScope(actor) },
    orderBy: { id: "desc" },
  });
  await recordAccess(actor, "cleared.viewed", { personIds: peopleOn(results) });
  return {
    context,
    rule,
    before,
    total: count!.total,
    results,
    outOfScope: ids.length - results.length,
    nextBefore: found.length > PAGE_SIZE ? Number(ids.at(-1)) : null,
  };
}
