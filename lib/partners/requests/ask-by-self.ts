// The questions that Matchdesk puts to SSA by itself, when an answer points to more.

import type { Pool, PoolClient } from "pg";
import { type Claim, parseClaim } from "@/lib/core/exchanges/sves/request-edits";
import { LIKE_REQUEST_DAYS } from "@/lib/core/exchanges/sves/request-kinds";
import type { Result } from "@/lib/core/rules/compare-client";
import { plainBic } from "@/lib/core/rules/payers";
import type { Ask } from "@/lib/core/rules/rule";
import { distinct } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import { copyRows } from "@/lib/platform/copy";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import { decryptClaim, encryptClaim } from "./question";

interface Question extends Pick<Ask, "kind"> {
  personId: number;
  claim: Claim | null;
}

/** A claim with no known BIC cannot be asked about, so the question goes under the SSN. */
function questionOf(personId: number, { kind, claim }: Ask): Question {
  return { personId, kind, claim: claim && parseClaim(claim.account + (claim.bic ?? "")) };
}

function keyOf({ personId, kind, claim }: Question): string {
  return [personId, kind, claim?.account, claim && plainBic(claim.bic)].join();
}

const LATELY = `
  SELECT id, person_id AS "personId", kind, sealed_claim AS "encryptedClaim" FROM ssa_request
  WHERE person_id = ANY($1) AND relative_id IS NULL AND kind IN ('benefits', 'title-ii', 'title-xvi')
    AND (status = 'queued' OR awaited_by_file IS NOT NULL
      OR (status IN ('sent', 'answered') AND sent_on >= $2::date - ${LIKE_REQUEST_DAYS}))`;

/** The requests that are under way or fresh, by the questions that they answer. */
async function findLikeRequests(
  client: PoolClient,
  personIds: number[],
  today: Day,
): Promise<Map<string, number>> {
  type Row = { id: number; personId: number; kind: string; encryptedClaim: Buffer | null };
  const { rows } = await client.query<Row>(LATELY, [personIds, today]);
  return new Map(
    rows.flatMap(({ id, personId, kind: asked, encryptedClaim }) =>
      (["title-ii", "title-xvi"] as const)
        .filter((kind) => asked === kind || asked === "benefits")
        .map(
          (kind) => [keyOf({ personId, kind, claim: decryptClaim(encryptedClaim) }), id] as const,
        ),
    ),
  );
}

/** Queues what the results ask for, unless a like request will do. */
export async function askBySelf(
  client: PoolClient,
  { fileId, today }: { fileId: number | null; today: Day },
  results: readonly Result[],
): Promise<void> {
  const asked = results.flatMap(({ personId, asks = [] }) =>
    asks.map((ask) => questionOf(personId!, ask)),
  );
  if (asked.length === 0) return;
  const like = await findLikeRequests(
    client,
    distinct(asked.map(({ personId }) => personId)),
    today,
  );
  const fresh = new Map(
    asked.filter((each) => !like.has(keyOf(each))).map((each) => [keyOf(each), each]),
  );
  await copyRows(
    client,
    "ssa_request",
    [...fresh.values()].map(({ personId, kind, claim }) => ({
      person_id: personId,
      kind,
      sealed_claim: encryptClaim(claim),
      requested_on: today,
      awaited_by_file: kind === "title-ii" ? fileId : null,
    })),
  );
  const awaited = asked.flatMap(
    (each) => (each.kind === "title-ii" && like.get(keyOf(each))) || [],
  );
  await client.query("UPDATE ssa_request SET awaited_by_file = $2 WHERE id = ANY($1)", [
    awaited,
    fileId,
  ]);
}

/** A request that has not gone out in this time is not about to. */
const DAYS_TO_GO_OUT = 30;

/** Schedules an incomplete answer to be compared again, once the wait for its other claim is over. */
export async function scheduleOverdueAsks(
  database: Pool,
  { today, policy }: PolicyAndDate,
): Promise<void> {
  await database.query(
    `WITH waiting AS (
       SELECT id, person_id, awaited_by_file AS file_id,
         CASE WHEN sent_on IS NOT NULL THEN sent_on + $2::int
              WHEN status = 'queued' THEN requested_on + ${DAYS_TO_GO_OUT}
              ELSE requested_on + $2::int END AS due_on
       FROM ssa_request WHERE awaited_by_file IS NOT NULL FOR NO KEY UPDATE SKIP LOCKED),
     over AS (
       UPDATE ssa_request r SET awaited_by_file = NULL FROM waiting
       WHERE r.id = waiting.id AND due_on <= $1 RETURNING waiting.*)
     INSERT INTO recheck (person_id, file_id, due_on, reason)
     SELECT person_id, file_id, due_on, 'unanswered' FROM over JOIN incoming_file f ON f.id = file_id`,
    [today, policy.claimAnswerDays],
  );
}
