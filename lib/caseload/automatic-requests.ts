import type { PoolClient } from "pg";
import { LIKE_REQUEST_DAYS } from "@/lib/core/exchanges/sves/request-kinds";
import type { Day } from "@/lib/core/values/day";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import { type AnyTransaction, execute } from "@/lib/platform/execute";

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
