// Applies a full income file. SQL finds the people whose income may change, and `applyFullIncome`
// decides each of them.
import { decryptText } from "@/lib/access/encryption";
import { type DatedIncome, applyFullIncome } from "@/lib/core/rules/apply-full-income";
import { type Day, firstDayOf, monthOf } from "@/lib/core/values/day";
import { refuseIfCutShort } from "@/lib/partners/contracts/full-file-guard";
import type { ImportContext } from "@/lib/partners/contracts/source";
import { type CopyValue, copyRows } from "@/lib/platform/copy";
import { inCursorBatches } from "@/lib/platform/cursor";
import { noteChanges } from "./change-list";
import { rememberRows } from "./undo/replaced-rows";

const PEOPLE_PER_BATCH = 5000;

/** The columns in which two rows of income can differ. */
export const COMPARED = "type, payer, payer_id_digest, monthly_amount, start_on, end_on";

/** `key` is a stored row's id, or a given row's line. */
type Row = DatedIncome & { key: number };

interface Candidate {
  personId: number;
  stored: Row[];
  given: Row[];
}

function rowsAsJson(given: boolean): string {
  return `coalesce(json_agg(json_build_object('key', key, 'type', type, 'payer', payer,
    'payerId', encode(sealed_payer_id, 'hex'), 'monthlyAmount', monthly_amount,
    'start', start_on, 'end', end_on) ORDER BY key) FILTER (WHERE side = ${given ? 1 : -1}), '[]')`;
}

/** People with a row that is new, or with a stored row that the file lacks and that had not ended. */
function candidates(firstOfMonth: Day): string {
  return `
    WITH both_sides AS NOT MATERIALIZED (
      SELECT person_id, line AS key, sealed_payer_id, ${COMPARED}, 1 AS side FROM incoming
      UNION ALL
      SELECT person_id, id, sealed_payer_id, ${COMPARED}, -1 FROM income)
    SELECT person_id AS "personId", ${rowsAsJson(false)} AS stored, ${rowsAsJson(true)} AS given
    FROM both_sides
    WHERE person_id IN (
      SELECT person_id FROM both_sides GROUP BY person_id, ${COMPARED}
      HAVING sum(side) > 0 OR (sum(side) < 0 AND coalesce(end_on >= '${firstOfMonth}', true))
      EXCEPT SELECT person_id FROM unsure
      EXCEPT SELECT merged_person_id FROM person_alias)
    GROUP BY person_id`;
}

function decrypted(row: Row): Row {
  return { ...row, payerId: row.payerId && decryptText(Buffer.from(row.payerId, "hex")) };
}

function decide(
  { personId, stored, given }: Candidate,
  meaning: { receivedOn: Day; complete: boolean },
): Record<string, CopyValue>[] {
  const { added, removed, ended, dropped } = applyFullIncome(
    stored.map(decrypted),
    given.map(decrypted),
    meaning,
  );
  const edit = (
    action: string,
    { key }: Row,
    end: Day | null = null,
  ): Record<string, CopyValue> => {
    return { person_id: personId, action, key, end_on: end, dropped };
  };
  return [
    ...added.map((row) => edit("add", row)),
    ...removed.map((row) => edit("remove", row)),
    ...ended.map(({ row, end }) => edit("end", row, end)),
  ];
}

const APPLY_EDITS = `
  DELETE FROM income WHERE id IN (SELECT key FROM income_edit WHERE action = 'remove');
  UPDATE income SET end_on = edit.end_on FROM income_edit edit WHERE action = 'end' AND id = edit.key;
  INSERT INTO income (person_id, sealed_payer_id, ${COMPARED})
  SELECT person_id, sealed_payer_id, ${COMPARED} FROM incoming
  WHERE line IN (SELECT key FROM income_edit WHERE action = 'add') ORDER BY line`;

export async function saveFullIncome(intake: ImportContext, complete: boolean): Promise<void> {
  const { client, file } = intake;
  const meaning = { receivedOn: file.receivedOn, complete };
  const firstOfMonth = firstDayOf(monthOf(file.receivedOn));
  await client.query(
    "CREATE TEMP TABLE income_edit (person_id int, action text, key int, end_on date, dropped bool) ON COMMIT DROP",
  );
  for await (const batch of inCursorBatches<Candidate>(
    client,
    candidates(firstOfMonth),
    PEOPLE_PER_BATCH,
  )) {
    await copyRows(
      client,
      "income_edit",
      batch.flatMap((each) => decide(each, meaning)),
    );
  }
  await client.query("ANALYZE income_edit");

  const { rows } = await client.query<{ affected: number; among: number }>(
    `SELECT (SELECT count(DISTINCT person_id) FROM income_edit WHERE dropped) AS affected,
            count(DISTINCT person_id) AS among
     FROM income WHERE coalesce(end_on >= $1, true)`,
    [firstOfMonth],
  );
  refuseIfCutShort(intake, { verb: "close income rows for", ...rows[0]! });

  await rememberRows(intake, "income", "SELECT person_id FROM income_edit");
  await client.query(APPLY_EDITS);
  const people = "SELECT DISTINCT person_id, NULL, NULL FROM income_edit";
  await noteChanges(client, "income-changed", `${people} WHERE NOT dropped`);
  await noteChanges(client, "income-dropped", `${people} WHERE dropped`);
}
