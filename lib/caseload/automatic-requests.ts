import type { PoolClient } from "pg";
import { LIKE_REQUEST_DAYS } from "@/lib/core/exchanges/sves/request-kinds";
import type { Day } from "@/lib/core/values/day";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { type AnyTransaction, execute } from "@/lib/platform/execute";
import { lock } from "@/lib/platform/locks";

/**
 * `people` is a query for (id, changed). A recent request will do for someone who only joined a
 * case, but not for someone whose name, birth date or SSN has changed since.
 */
function queueFor(
  transaction: AnyTransaction,
  today: Day,
  people: string,
  values: unknown[] = [],
): Promise<void> {
  return execute(
    transaction,
    `INSERT INTO ssa_request (person_id, kind, requested_on)
     SELECT p.id, 'benefits', $1::text::date
     FROM (${people}) AS due (id, changed) JOIN person p USING (id)
     WHERE p.ssn_hash IS NOT NULL
       AND EXISTS (SELECT FROM membership WHERE person_id = p.id AND status <> 'closed')
       AND NOT EXISTS (
         SELECT FROM ssa_request r
         WHERE r.person_id = p.id AND r.kind = 'benefits' AND (
           r.status = 'queued' OR (
             NOT due.changed AND r.status IN ('sent', 'answered')
             AND r.sent_on >= $1::text::date - ${LIKE_REQUEST_DAYS})))
     ORDER BY p.id`,
    [today, ...values],
  );
}

const IDENTITY_FIELDS = ["lastName", "firstName", "middleName", "dob", "ssn"];

/** For a person who was put on a case, or whose `changedFields` were edited. */
export async function requestAutomatically(
  transaction: AnyTransaction,
  { policy, today }: PolicyAndDate,
  personId: number,
  changedFields?: readonly string[],
): Promise<void> {
  const changed = changedFields?.some((field) => IDENTITY_FIELDS.includes(field));
  if (!policy.automaticSves || changed === false) return;
  await queueFor(transaction, today, "SELECT $2::int, $3::bool", [personId, changed ?? false]);
}

const STAGED_PEOPLE = `
  SELECT id, last_name, first_name, middle_name, dob, ssn_hash,
         (SELECT count(*) FROM membership WHERE person_id = person.id AND status <> 'closed') AS cases
  FROM person WHERE external_id IN (SELECT external_id FROM staged)`;

/** Runs `save`, which stores the staged caseload rows, and asks about whom it added or changed. */
export async function withAutomaticRequests(
  { client, policy, today }: PolicyAndDate & { client: PoolClient },
  save: () => Promise<void>,
): Promise<void> {
  if (!policy.automaticSves) return save();
  await client.query(`CREATE TEMP TABLE person_before ON COMMIT DROP AS ${STAGED_PEOPLE}`);
  await save();
  const changed = ["last_name", "first_name", "middle_name", "dob", "ssn_hash"]
    .map((column) => `saved.${column} IS DISTINCT FROM earlier.${column}`)
    .join(" OR ");
  await queueFor(
    client,
    today,
    `SELECT id, ${changed}
     FROM (${STAGED_PEOPLE}) AS saved LEFT JOIN person_before AS earlier USING (id)
     WHERE ${changed} OR saved.cases > earlier.cases`,
  );
}

/** By setting, asks about the members of each case whose review is near, once for that review. */
export async function requestBeforeReviews(): Promise<void> {
  const { policy, today } = await loadPolicyAndDate();
  if (policy.reviewSvesDays === null) return;
  const people = `
    SELECT DISTINCT m.person_id, false FROM agency_case c JOIN membership m ON m.case_id = c.id
    WHERE m.status <> 'closed' AND c.next_review BETWEEN $1::text::date AND $1::text::date + $2::int
      AND NOT EXISTS (SELECT FROM ssa_request r WHERE r.person_id = m.person_id AND r.kind = 'benefits'
                      AND r.relative_id IS NULL AND r.requested_on >= c.next_review - $2::int)`;
  await db().$transaction(async (tx) => {
    await lock(tx, "review-requests");
    await queueFor(tx, today, people, [policy.reviewSvesDays]);
  });
}
