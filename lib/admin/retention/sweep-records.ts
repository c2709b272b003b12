import type { PoolClient } from "pg";
import { encryptJson } from "@/lib/access/encryption";
import { FACTS_ONLY_TOPIC, pruneBlocks } from "@/lib/caseload/stored-records/prune-blocks";
import {
  ORDINARY_TABLES,
  type RecordTables,
  recordTablesFor,
} from "@/lib/caseload/stored-records/record-tables";
import { type Fact, type RecordRef, refKey, topicsOf } from "@/lib/core/rules/facts";
import { distinct } from "@/lib/core/values/collections";
import { IS_ON_AID, currentFacts } from "./current-facts";
import { keepMoves } from "./keep-moves";
import {
  ALERT_IS_KEPT,
  BATCH_SIZE,
  type Batch,
  OLD_FILES,
  type Sweep,
  personIsHeld,
} from "./sweep";

type Due = RecordRef & { topics: string[] };

const TAX = recordTablesFor({ taxData: true });

const ORDINARY_IS_DUE = `
  NOT EXISTS (SELECT FROM alert_record link JOIN alert a ON a.id = link.alert_id
              WHERE (link.person_id, link.file_id, link.line) = (r.person_id, r.file_id, r.line)
                AND ${ALERT_IS_KEPT})
  AND NOT EXISTS (SELECT FROM recheck WHERE person_id = r.person_id AND file_id = r.file_id)
  AND ('${FACTS_ONLY_TOPIC}' <> ALL(topics) OR NOT ${IS_ON_AID} OR EXISTS (
    SELECT FROM exchange_record later WHERE later.person_id = r.person_id
      AND later.file_id > r.file_id AND later.topics && array_remove(r.topics, '${FACTS_ONLY_TOPIC}')))`;

const TAX_IS_DUE = `
  NOT EXISTS (SELECT FROM tax_finding t JOIN alert a ON a.id = t.alert_id,
                jsonb_to_recordset(t.records) AS link ("personId" int, "fileId" int, line int)
              WHERE (link."personId", link."fileId", link.line) = (r.person_id, r.file_id, r.line)
                AND ${ALERT_IS_KEPT})`;

/** In the files' order, so that a block of text is seldom rewritten twice. */
async function findDue(
  { client, cutoff }: Batch,
  tables: RecordTables,
  [fileId = 0, line = 0, personId = 0]: number[],
): Promise<Due[]> {
  const { rows } = await client.query<Due>(
    `SELECT person_id AS "personId", file_id AS "fileId", line, topics FROM ${tables.record} r
     WHERE (file_id, line) >= ($2, $3) AND (file_id, line, person_id) > ($2, $3, $4)
       AND file_id <= (SELECT max(id) FROM (${OLD_FILES}) old) AND file_id IN (${OLD_FILES})
       AND NOT ${personIsHeld("r.person_id")} AND ${tables === TAX ? TAX_IS_DUE : ORDINARY_IS_DUE}
     ORDER BY file_id, line, person_id LIMIT ${BATCH_SIZE}`,
    [cutoff, fileId, line, personId],
  );
  return rows;
}

function placeAfter(due: readonly Due[]): number[] | null {
  const last = due[BATCH_SIZE - 1];
  return last ? [last.fileId, last.line, last.personId] : null;
}

const GIVEN = `json_to_recordset($1)
  AS given ("personId" int, "fileId" int, line int, topics text[], encrypted text)`;
const IS_GIVEN = `(r.person_id, r.file_id, r.line) = (given."personId", given."fileId", given.line)`;

async function remove(client: PoolClient, table: string, refs: readonly Due[]): Promise<void> {
  await client.query(`DELETE FROM ${table} r USING ${GIVEN} WHERE ${IS_GIVEN}`, [
    JSON.stringify(refs),
  ]);
}

function factsOnlyCopyOf(record: Due, facts: Fact[]): Due & { encrypted: string } {
  const topics = [...distinct(facts.flatMap(topicsOf)), FACTS_ONLY_TOPIC];
  return { ...record, topics, encrypted: encryptJson(facts).toString("hex") };
}

export const sweepRecords: Sweep = async (batch, after) => {
  const { client, note } = batch;
  const due = await findDue(batch, ORDINARY_TABLES, after);
  if (due.length === 0) return null;
  const current = await currentFacts(client, due);
  const remnants = due.flatMap((record) => {
    const facts = current.get(refKey(record))?.map(({ fact }) => fact);
    return facts ? factsOnlyCopyOf(record, facts) : [];
  });
  const gone = due.filter((record) => !current.has(refKey(record)));
  const whole = due.filter(({ topics }) => !topics.includes(FACTS_ONLY_TOPIC));

  await keepMoves(client, whole);
  await remove(client, "alert_record", due);
  await remove(client, ORDINARY_TABLES.record, gone);
  await client.query(
    `UPDATE exchange_record r SET topics = given.topics, sealed_facts = decode(given.encrypted, 'hex')
     FROM ${GIVEN} WHERE ${IS_GIVEN}`,
    [JSON.stringify(remnants)],
  );
  await pruneBlocks(client, ORDINARY_TABLES, whole);
  await note("records", whole.length);
  await note("claims", gone.filter(({ topics }) => topics.includes(FACTS_ONLY_TOPIC)).length);
  return placeAfter(due);
};

export const sweepTaxRecords: Sweep = async (batch, after) => {
  const due = await findDue(batch, TAX, after);
  if (due.length === 0) return null;
  await remove(batch.client, TAX.record, due);
  await pruneBlocks(batch.client, TAX, due);
  await batch.note("tax-records", due.length, distinct(due.map(({ fileId }) => fileId)));
  return placeAfter(due);
};
