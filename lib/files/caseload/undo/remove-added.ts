import type { PoolClient } from "pg";
import { PERSON_TABLE_NAMES } from "@/lib/caseload/merge/person-tables";

const CASE_TABLES = [
  "alert_case",
  "benefit",
  "case_call",
  "letter",
  "save_check",
  "cleared_result",
  "tax_cleared_result",
  "legal_hold",
];

function usedIn(tables: readonly string[], column: string): string {
  return tables.map((table) => `EXCEPT SELECT ${column} FROM ${table}`).join(" ");
}

const EMPTIED = "m.spells = '[]' AND m.person_id IN (SELECT * FROM restored_person)";

/** An alert that followed its person there and back no longer lists the case, unless a letter went. */
const UNLIST = `
  DELETE FROM alert_case listed USING alert a, membership m
  WHERE a.id = listed.alert_id AND m.case_id = listed.case_id AND ${EMPTIED}
    AND listed.case_id NOT IN (a.case_id, coalesce(a.moved_to_case_id, 0))
    AND (m.person_id = a.person_id OR (a.person_id IS NULL AND m.person_id IN (
      SELECT person_id FROM membership WHERE case_id = a.case_id)))
    AND NOT EXISTS (SELECT FROM letter WHERE alert_id = a.id AND case_id = listed.case_id)`;

/** A person needs a case and a case needs a member, for as long as anything rests on either. */
const REMOVE_MEMBERSHIPS = `
  DELETE FROM membership m WHERE ${EMPTIED}
    AND (person_id IN (SELECT id FROM unused_person)
      OR EXISTS (SELECT FROM membership WHERE person_id = m.person_id AND spells <> '[]'))
    AND (case_id IN (SELECT id FROM unused_case)
      OR EXISTS (SELECT FROM membership WHERE case_id = m.case_id AND spells <> '[]'))
    AND NOT EXISTS (SELECT FROM alert WHERE (person_id, case_id) = (m.person_id, m.case_id))
    AND NOT EXISTS (SELECT FROM save_check WHERE (person_id, case_id) = (m.person_id, m.case_id))`;

/**
 * Removes the people, cases and memberships that a withdrawn file added. One that has since gained
 * records, income or alerts stays, closed and with no time on aid.
 */
export async function removeWhatWasAdded(client: PoolClient, fileId: number): Promise<void> {
  const added = (table: string): string =>
    `SELECT id FROM ${table} WHERE added_by_file = ${fileId}`;
  const personTables = PERSON_TABLE_NAMES.filter((table) => table !== "person_alias");
  await client.query(`
    ${UNLIST};
    DELETE FROM ssa_request
    WHERE status = 'queued' AND requested_by IS NULL AND person_id IN (${added("person")});
    CREATE TEMP TABLE unused_person ON COMMIT DROP AS
    ${added("person")} ${usedIn(personTables, "person_id")} ${usedIn(["person_alias"], "merged_person_id")};
    CREATE TEMP TABLE unused_case ON COMMIT DROP AS ${added("agency_case")} ${usedIn(CASE_TABLES, "case_id")};
    ANALYZE unused_person, unused_case, restored_person;
    ${REMOVE_MEMBERSHIPS};
    DELETE FROM person WHERE id IN (SELECT id FROM unused_person EXCEPT SELECT person_id FROM membership);
    DELETE FROM unused_case WHERE id IN (SELECT case_id FROM membership);
    DELETE FROM case_grant WHERE case_id IN (SELECT id FROM unused_case);
    DELETE FROM agency_case WHERE id IN (SELECT id FROM unused_case)`);
}
