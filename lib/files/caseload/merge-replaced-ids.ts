// The `replaces` column: a person id that is to be merged into the row's own.
import { mergePeople } from "@/lib/caseload/merge/merge-people";
import { maskSsns } from "@/lib/core/values/ssn";
import type { ImportContext } from "@/lib/partners/contracts/source";
import { noteChanges } from "./change-list";
import { setAsideStaged } from "./staging";
import { rememberRows } from "./undo/replaced-rows";

/** A slip in this column would join two strangers, and their records with them. */
const NAMES_A_STRANGER = `
  SELECT line, replaces, 'replaces' AS field,
    'Replaces names someone whose birth date and SSN are not this person''s. If they are one person, a supervisor can merge them.' AS message
  FROM staged s JOIN person old ON old.id = person_named(s.replaces)
  WHERE s.replaces IS NOT NULL AND old.id IS DISTINCT FROM person_named(s.external_id)
    AND old.dob <> s.dob AND NOT coalesce(old.ssn_hash = s.ssn_hash, false)`;

interface Pair {
  newId: string;
  oldId: string;
}

/** The new id is nobody's yet, so the person simply takes it. */
async function rename(intake: ImportContext, personId: number, newId: string): Promise<void> {
  await rememberRows(intake, "person", `SELECT ${personId}`);
  await intake.client.query(
    `WITH old AS (
       INSERT INTO person_alias (external_id, person_id, merged, added_by_file)
       SELECT external_id, id, true, $3 FROM person WHERE id = $1)
     UPDATE person SET external_id = $2 WHERE id = $1`,
    [personId, newId, intake.file.id || null],
  );
}

async function merge(intake: ImportContext, keptId: number, mergedId: number): Promise<void> {
  const { client, file, request, today } = intake;
  const both = `SELECT unnest('{${keptId},${mergedId}}'::int[])`;
  await rememberRows(intake, "person", both);
  await rememberRows(intake, "membership", both);
  const moved = await mergePeople(client, { keptId, mergedId }, today);
  if (request) return;
  await client.query("UPDATE person_alias SET added_by_file = $2 WHERE merged_person_id = $1", [
    mergedId,
    file.id,
  ]);
  await client.query(
    "INSERT INTO replaced_row (file_id, table_name, owner_id, before) VALUES ($1, 'merge', $2, $3)",
    [file.id, mergedId, { keptId, moved }],
  );
}

export async function mergeReplacedIds(intake: ImportContext): Promise<void> {
  const { client } = intake;
  await client.query(
    `INSERT INTO set_aside_person SELECT line, replaces, false FROM (${NAMES_A_STRANGER}) found`,
  );
  await setAsideStaged(intake, NAMES_A_STRANGER);
  // An id that is itself replaced goes first, so that a chain ends on its newest id.
  const pairs = await client.query<Pair>(
    `SELECT external_id AS "newId", replaces AS "oldId" FROM staged
     WHERE replaces <> external_id AND coalesce(person_named(replaces) <> person_named(external_id), true)
     GROUP BY 1, 2 ORDER BY person_named(replaces) IS NULL, min(line)`,
  );
  for (const { newId, oldId } of pairs.rows) {
    const { rows } = await client.query<{ keptId: number | null; mergedId: number | null }>(
      `SELECT person_named($1) AS "keptId", person_named($2) AS "mergedId"`,
      [newId, oldId],
    );
    const { keptId, mergedId } = rows[0]!;
    if (mergedId === null) {
      // The old id was never stored, but this file may still have rows under it.
      await client.query(
        "UPDATE staged SET external_id = $1, by_old_id = true WHERE external_id = $2",
        [newId, oldId],
      );
    } else if (keptId !== mergedId) {
      await (keptId === null ? rename(intake, mergedId, newId) : merge(intake, keptId, mergedId));
      await noteChanges(client, "merged", "SELECT $1::int, NULL, $2::text", [
        keptId ?? mergedId,
        `was ${maskSsns(oldId)}`,
      ]);
    }
  }
}
