import type { PoolClient } from "pg";
import { followPeople } from "@/lib/caseload/follow-people";
import { type MovedRows, moveRowsBack } from "@/lib/caseload/merge/move-rows";
import { reassignAlerts } from "@/lib/caseload/reassign-alerts";
import { type SsnChange, afterSsnChanges } from "@/lib/caseload/stored-records/former-ssn";
import { outdateAlerts } from "@/lib/caseload/stored-records/outdate-alerts";
import type { Day } from "@/lib/core/values/day";
import { listTables } from "@/lib/platform/catalog";
import { removeWhatWasAdded } from "./remove-added";
import { type UndoableTable, digestNow, rowBefore } from "./replaced-rows";

/** Puts the replaced rows whose owner has not changed since into `restorable`. Gives how many owners have. */
async function findRestorable(client: PoolClient, fileId: number): Promise<number> {
  const tables: UndoableTable[] = ["agency_case", "person", "membership", "income", "benefit"];
  await client.query("CREATE TEMP TABLE restorable (LIKE replaced_row) ON COMMIT DROP");
  for (const table of tables) {
    await client.query(
      `INSERT INTO restorable SELECT * FROM replaced_row r
       WHERE file_id = $1 AND table_name = $2 AND after_digest = ${digestNow(table)}`,
      [fileId, table],
    );
  }
  const { rows } = await client.query<{ count: number }>(
    `SELECT count(DISTINCT (table_name IN ('agency_case', 'benefit'), owner_id)) FROM replaced_row r
     WHERE file_id = $1 AND table_name <> 'merge' AND NOT EXISTS (SELECT FROM restorable WHERE id = r.id)`,
    [fileId],
  );
  return rows[0]!.count;
}

function owners(table: UndoableTable): string {
  return `SELECT owner_id FROM restorable WHERE table_name = '${table}'`;
}

function rowsBefore(table: UndoableTable): string {
  return `SELECT earlier.* FROM restorable r, ${rowBefore(table)} earlier
          WHERE table_name = '${table}' AND r.before IS NOT NULL`;
}

async function restoreInPlace(client: PoolClient, table: "agency_case" | "person"): Promise<void> {
  const { columns } = (await listTables(client)).find(({ name }) => name === table)!;
  const assignments = columns
    .filter((name) => name !== "id")
    .map((name) => `${name} = earlier.${name}`);
  await client.query(
    `UPDATE ${table} t SET ${assignments.join()} FROM (${rowsBefore(table)}) earlier WHERE t.id = earlier.id`,
  );
}

/** Gives the SSNs that change back. */
async function restorePeople(client: PoolClient, fileId: number): Promise<SsnChange[]> {
  // A person who has been edited since keeps the id that the file gave them, and so needs its alias.
  await client.query(
    `DELETE FROM person_alias WHERE added_by_file = $1 AND (
       NOT merged OR merged_person_id IS NOT NULL OR person_id NOT IN (
         SELECT owner_id FROM replaced_row WHERE file_id = $1 AND table_name = 'person'
         EXCEPT ${owners("person")}))`,
    [fileId],
  );
  const { rows } = await client.query<SsnChange>(
    `SELECT id AS "personId", person.ssn_hash AS from, earlier.ssn_hash AS to
     FROM person JOIN (${rowsBefore("person")}) earlier USING (id)
     WHERE person.ssn_hash IS DISTINCT FROM earlier.ssn_hash`,
  );
  await restoreInPlace(client, "person");
  return rows;
}

/** A membership that the file added is emptied here, and removed later if nothing rests on it. */
async function restoreMemberships(client: PoolClient, fileId: number): Promise<void> {
  await client.query(
    `CREATE TEMP TABLE restored_person ON COMMIT DROP AS
     ${owners("membership")} UNION SELECT id FROM person WHERE added_by_file = $1`,
    [fileId],
  );
  await client.query(`
    UPDATE membership SET spells = '[]', status = 'closed', aid_start = NULL, aid_end = NULL, rows_digest = NULL
    WHERE person_id IN (SELECT * FROM restored_person);
    INSERT INTO membership ${rowsBefore("membership")}
    ON CONFLICT (person_id, case_id) DO UPDATE
    SET spells = excluded.spells, programs = excluded.programs, status = excluded.status,
        aid_start = excluded.aid_start, aid_end = excluded.aid_end`);
}

/** Alerts that were joined cannot be parted, so the records behind them are compared afresh. */
async function partMerged(client: PoolClient, fileId: number, today: Day): Promise<void> {
  const { rows } = await client.query<{ mergedId: number; keptId: number; moved: MovedRows }>(
    `SELECT owner_id AS "mergedId", (before->'keptId')::int AS "keptId", before->'moved' AS moved
     FROM replaced_row WHERE file_id = $1 AND table_name = 'merge' ORDER BY id DESC`,
    [fileId],
  );
  for (const { mergedId, keptId, moved } of rows) {
    await moveRowsBack(client, { from: keptId, to: mergedId }, moved);
    const both = [keptId, mergedId];
    await client.query(
      `WITH parted AS (
         DELETE FROM alert_record link USING alert a
         WHERE a.id = link.alert_id AND a.closed_on IS NULL AND a.person_id <> link.person_id
           AND a.person_id = ANY($1) AND link.person_id = ANY($1)
         RETURNING link.person_id, link.file_id)
       INSERT INTO recheck (person_id, file_id, due_on)
       SELECT DISTINCT person_id, file_id, received_on FROM parted JOIN incoming_file f ON f.id = file_id`,
      [both],
    );
    await outdateAlerts(client, both, "merged", today);
  }
}

/**
 * Puts back what a caseload, income or benefits file changed. It must be the latest of its group. Gives the
 * number of people and cases that were left alone, because they have been changed again since.
 */
export async function undoFile(client: PoolClient, fileId: number, today: Day): Promise<number> {
  const changedSince = await findRestorable(client, fileId);
  await client.query(`
    DELETE FROM income WHERE person_id IN (${owners("income")});
    INSERT INTO income ${rowsBefore("income")};
    DELETE FROM benefit WHERE case_id IN (${owners("benefit")});
    INSERT INTO benefit ${rowsBefore("benefit")}`);
  await restoreInPlace(client, "agency_case");
  await restoreMemberships(client, fileId);
  await partMerged(client, fileId, today);
  await afterSsnChanges(client, await restorePeople(client, fileId), today);

  await followPeople(client, { query: "SELECT * FROM restored_person" }, today);
  const cases = await client.query<{ owner_id: number }>(owners("agency_case"));
  await reassignAlerts(client, { caseIds: cases.rows.map((row) => row.owner_id) }, today);
  await removeWhatWasAdded(client, fileId);
  await client.query("DELETE FROM replaced_row WHERE file_id = $1", [fileId]);
  await client.query("UPDATE incoming_file SET undoable = false WHERE id = $1", [fileId]);
  return changedSince;
}
