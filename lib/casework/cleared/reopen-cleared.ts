import type { PoolClient } from "pg";
import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { auditInBulkTransaction } from "@/lib/access/audit";
import { decryptJson } from "@/lib/access/encryption";
import { clearedScope, personScope } from "@/lib/access/scope";
import { loadClients, loadMembers } from "@/lib/caseload/load-clients";
import { noteInput } from "@/lib/casework/alerts/change-alert";
import { loadAlerts } from "@/lib/casework/alerts/raise-alerts";
import { type Origin, writeDrafts } from "@/lib/casework/alerts/write-drafts";
import type { Participation } from "@/lib/core/rules/client";
import type { Result } from "@/lib/core/rules/compare-client";
import { type Finding, peopleIn, sameMatter } from "@/lib/core/rules/findings";
import { isActive, programsOf } from "@/lib/core/rules/programs";
import type { ClearingRule } from "@/lib/core/rules/vocabulary";
import { parseInput } from "@/lib/core/values/input";
import { NotFound, Refusal } from "@/lib/core/values/refusal";
import type { ClearedResult } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db, inRawTransaction } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { lock } from "@/lib/platform/locks";

const input = z.object({
  resultId: z.coerce.number().int().positive(),
  note: noteInput("The reason"),
});

/** A person's active cases, or the one case of a result about a whole household. */
async function casesOf(
  client: PoolClient,
  { personId, caseId }: ClearedResult,
): Promise<Participation[]> {
  const people =
    personId === null ? (await loadMembers(client, [caseId])).get(caseId)! : [personId];
  const cases = [...(await loadClients(client, people)).values()].flatMap((each) => each.cases);
  if (personId !== null) return cases.some(isActive) ? cases.filter(isActive) : cases;
  const places = cases.filter((each) => each.caseId === caseId);
  return [{ ...(places.find(isActive) ?? places[0]!), programs: programsOf(places) }];
}

/** Makes an alert of a cleared result, on the clock of the day it was received. Gives its id. */
export async function reopenCleared(actor: Actor, given: unknown): Promise<number> {
  requirePermission(actor, "alerts.supervise");
  const { resultId, note } = parseInput(input, given);
  const row = await db().clearedResult.findFirst({
    where: {
      id: resultId,
      AND: actor.operator
        ? {}
        : { OR: [{ person: personScope(actor, "change") }, clearedScope(actor, "change")] },
    },
    include: { file: true },
  });
  if (!row) throw new NotFound("There is no such result.");
  if (row.expired)
    throw new Refusal("This result was destroyed at the end of the retention period.");

  const { personId, fileId, file } = row;
  const finding = decryptJson<Finding>(row.encryptedFinding);
  const personIds = peopleIn({ personId, finding });
  const records = await db().exchangeRecord.findMany({
    where: { personId: { in: personIds }, fileId, line: { in: row.lines } },
    select: { personId: true, fileId: true, line: true },
  });
  const origin: Origin = {
    ...(await loadPolicyAndDate()),
    source: file.source,
    fileId,
    receivedOn: fromDbDate(file.receivedOn),
    runOn: fromDbDate(file.runOn),
    reopening: { actor: actor.username, reason: note, clearedBy: row.rule as ClearingRule },
  };

  return inRawTransaction(async (client) => {
    await lock(client, "matching");
    const result: Result = {
      personId,
      cases: await casesOf(client, row),
      finding,
      records,
      clearedBy: null,
    };
    const existing = [...(await loadAlerts(client, origin, [result])).values()].flat();
    const other = existing.find((alert) => !alert.closed && sameMatter(alert.finding, finding));
    if (other) throw new Refusal(`Alert ${other.id} is already open on the same matter.`);

    const draft = { id: null, closed: false, finding, results: [result], changed: true };
    const [alertId] = await writeDrafts(client, origin, [draft]);
    const marked = await client.query(
      "UPDATE cleared_result SET reopened_as = $2 WHERE id = $1 AND reopened_as IS NULL",
      [resultId, alertId],
    );
    if (marked.rowCount === 0) throw new Refusal("This result has been reopened before.");
    const detail = { resultId, alertId, personIds };
    await auditInBulkTransaction(client, actor, "cleared.reopened", detail);
    return alertId!;
  });
}
