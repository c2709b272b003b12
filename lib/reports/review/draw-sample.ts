import { createHash, randomInt } from "node:crypto";
import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { alertScope, clearedScope } from "@/lib/access/scope";
import { blankAsNull, parseInput, textInput } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { toDbDate } from "@/lib/platform/dates";
import { parseReportFilter } from "@/lib/reports/filter";

const size = z.coerce.number("Enter a number.").int().min(0).max(100, "At most 100 of each.");

const input = z.object({
  alerts: size,
  cleared: size,
  seed: blankAsNull(textInput("The seed", 40)),
});

/** The same seed picks the same ones, and anyone can check it: the lowest SHA-256 of `seed:id`. */
function pick<T extends { id: number | bigint }>(
  candidates: readonly T[],
  seed: string,
  count: number,
): T[] {
  return candidates
    .map((each) => ({
      each,
      rank: createHash("sha256").update(`${seed}:${each.id}`).digest("hex"),
    }))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1))
    .slice(0, count)
    .map(({ each }) => each);
}

/** Of alerts closed, and results cleared, in a period. Restricted alerts are left out. */
export async function drawSample(actor: Actor, given: unknown): Promise<number> {
  requirePermission(actor, "alerts.supervise");
  const wanted = parseInput(input, given);
  const { today } = await loadPolicyAndDate();
  const { from, to } = parseReportFilter(given, today);
  const seed = wanted.seed ?? String(randomInt(100_000, 1_000_000));
  const during = { gte: toDbDate(from), lte: toDbDate(to) };

  return withAudit(actor, async (tx, audit) => {
    const closings = {
      where: { type: "closed" },
      orderBy: { id: "desc" },
      take: 1,
      select: { actor: true },
    } as const;
    const alerts = await tx.alert.findMany({
      where: { closedOn: during, kind: { not: "restricted" }, AND: alertScope(actor, "change") },
      select: { id: true, kind: true, events: closings },
    });
    const cleared = await tx.clearedResult.findMany({
      where: { file: { receivedOn: during }, reopenedAs: null, AND: clearedScope(actor, "change") },
      select: { id: true, rule: true },
    });
    const items = [
      ...pick(alerts, seed, wanted.alerts).map(({ id, kind, events }) => ({
        alertId: id,
        rule: kind,
        worker: events[0]?.actor,
      })),
      ...pick(cleared, seed, wanted.cleared).map(({ id, rule }) => ({ clearedId: id, rule })),
    ];
    if (items.length === 0) throw new Refusal("Nothing was closed or cleared in that period.");
    const { id } = await tx.reviewSample.create({
      data: {
        seed,
        from: toDbDate(from),
        to: toDbDate(to),
        drawnOn: toDbDate(today),
        drawnBy: actor.username,
        items: { createMany: { data: items } },
      },
    });
    audit("review.drawn", { sampleId: id, items: items.length });
    return id;
  });
}
