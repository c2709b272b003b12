// A record that counted can become doubtful: when the case gets another name or birth date, or a
// second person turns up with the SSN.

import type { PoolClient } from "pg";
import { decryptJson } from "@/lib/access/encryption";
import { exchangeById } from "@/lib/core/exchanges/registry";
import type { Fact } from "@/lib/core/rules/facts";
import type { Policy } from "@/lib/core/settings/settings";
import { inBatches } from "@/lib/core/values/collections";
import { type Day, yearOf } from "@/lib/core/values/day";
import { copyRows } from "@/lib/platform/copy";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import { type AnyTransaction, execute } from "@/lib/platform/execute";
import { openBlock } from "./blocks";
import { type Reversal, followReversals } from "./doubt-alerts";
import { ALL_RECORD_TABLES, recordTablesFor } from "./record-tables";
import { type SharingRow, rewriteFacts, screenFor } from "./rewrite-facts";
import { SAME_SSN_COLUMN, SUBJECT_COLUMNS } from "./verdicts";

export const SCREEN_AGAIN = "screen-again";

/** Schedules the check for the people whom a query selects, and for whoever shares their SSNs. */
export async function scheduleScreening(
  transaction: AnyTransaction,
  peopleQuery: string,
  today: Day,
): Promise<void> {
  for (const { record } of ALL_RECORD_TABLES) {
    await execute(
      transaction,
      `INSERT INTO recheck (person_id, file_id, due_on, reason)
       SELECT DISTINCT person_id, file_id, $1::text::date, '${SCREEN_AGAIN}' FROM ${record}
       WHERE former_ssn_hash IS NULL AND person_id IN (
         SELECT coalesce(twin.id, named.id) FROM person named LEFT JOIN person twin USING (ssn_hash)
         WHERE named.id IN (${peopleQuery}))`,
      [today],
    );
  }
}

interface DueFile {
  id: number;
  source: string;
  variant: string | null;
  receivedOn: Day;
  personIds: number[];
}

interface CountingRow extends SharingRow {
  line: number;
  encrypted: Buffer;
  block: Buffer | null;
}

/** Null when the record stays as it is. One that is doubted already waits for a worker's word. */
function screened(row: CountingRow, file: DueFile, policy: Policy): Fact[] | null {
  const exchange = exchangeById(file.source)!;
  const stored = decryptJson<Fact[]>(row.encrypted);
  const text = row.block && new Map(openBlock(row.block)).get(row.line);
  const reading = text && exchange.readAgain(text, { ...file, thisYear: yearOf(file.receivedOn) });
  if (!reading || stored.some(({ type }) => type === "identity")) return null;
  const unnamed = stored.filter(({ type }) => type !== "named");
  const facts = screenFor(row, reading, unnamed, {
    ...file,
    policy,
    tables: recordTablesFor(exchange),
  });
  return facts.length === 0 || JSON.stringify(facts) === JSON.stringify(stored) ? null : facts;
}

async function screenFile(client: PoolClient, file: DueFile, policy: Policy): Promise<Reversal[]> {
  const tables = recordTablesFor(exchangeById(file.source)!);
  const { rows } = await client.query<CountingRow>(
    `SELECT ${SUBJECT_COLUMNS}, ${SAME_SSN_COLUMN}, line, sealed_facts AS encrypted,
       (SELECT sealed FROM ${tables.block} WHERE file_id = $1 AND first_line <= line
        ORDER BY first_line DESC LIMIT 1) AS block
     FROM ${tables.record} JOIN person p ON p.id = person_id
     WHERE file_id = $1 AND person_id = ANY($2) AND former_ssn_hash IS NULL`,
    [file.id, file.personIds],
  );
  const changed = rows.flatMap((row) => {
    const facts = screened(row, file, policy);
    return facts ? { personId: row.id, fileId: file.id, line: row.line, facts } : [];
  });
  await rewriteFacts(client, tables, changed);
  return changed.map(({ facts, ...ref }) => ({ ...ref, doubted: facts[0]!.type === "identity" }));
}

const PEOPLE_PER_BATCH = 500;

/** Does the checks that are scheduled. The caller holds the "matching" lock, and then runs the rechecks. */
export async function screenScheduled(
  client: PoolClient,
  { policy, today }: PolicyAndDate,
): Promise<void> {
  const { rows: files } = await client.query<DueFile>(
    `WITH due AS (DELETE FROM recheck WHERE reason = '${SCREEN_AGAIN}' RETURNING person_id, file_id)
     SELECT f.id, source, variant, received_on AS "receivedOn", array_agg(DISTINCT person_id) AS "personIds"
     FROM due JOIN incoming_file f ON f.id = file_id GROUP BY f.id`,
  );
  const changed: Reversal[] = [];
  for (const file of files) {
    for (const personIds of inBatches(file.personIds, PEOPLE_PER_BATCH)) {
      changed.push(...(await screenFile(client, { ...file, personIds }, policy)));
    }
  }
  await followReversals(
    client,
    changed.filter(({ doubted }) => doubted),
    today,
  );
  const renamed = changed.filter(({ doubted }) => !doubted);
  await copyRows(
    client,
    "recheck",
    renamed.map(({ personId, fileId }) => {
      return { person_id: personId, file_id: fileId, due_on: today, updates_only: true };
    }),
  );
}
