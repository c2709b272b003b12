import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { withKnownCases } from "@/lib/access/known-cases";
import { clearedScope } from "@/lib/access/scope";
import { peopleOn } from "@/lib/casework/alerts/alert-lines";
import type { ClearingRule } from "@/lib/core/rules/vocabulary";
import { filterWord } from "@/lib/core/values/input";
import { db } from "@/lib/platform/database";
import { type ClearedLine, findClearedLines } from "./cleared-lines";

const PAGE_SIZE = 50;

const filters = z.object({
  rule: filterWord,
  source: filterWord,
  before: z.coerce.number().int().positive().optional().catch(undefined),
});

export interface ClearedList {
  filter: z.output<typeof filters>;
  counts: { rule: ClearingRule; count: number }[];
  results: ClearedLine[];
  nextBefore: number | null;
}

export async function viewCleared(actor: Actor, query: unknown): Promise<ClearedList> {
  requirePermission(actor, "alerts.supervise");
  const filter = filters.parse(query);
  const { rule, source, before } = filter;
  const ofSource = {
    file: { source },
    AND: clearedScope(await withKnownCases(actor, "change"), "change"),
  };
  const [lines, groups] = await Promise.all([
    findClearedLines({
      where: { ...ofSource, rule, id: { lt: before } },
      orderBy: { id: "desc" },
      take: PAGE_SIZE + 1,
    }),
    db().clearedResult.groupBy({ by: "rule", where: ofSource, _count: true }),
  ]);

  const results = lines.slice(0, PAGE_SIZE);
  await recordAccess(actor, "cleared.viewed", { personIds: peopleOn(results) });
  return {
    filter,
    counts: groups
      .map((group) => ({ rule: group.rule as ClearingRule, count: group._count }))
      .sort((a, b) => b.count - a.count),
    results,
    nextBefore: lines.length > PAGE_SIZE ? results.at(-1)!.id : null,
  };
}
