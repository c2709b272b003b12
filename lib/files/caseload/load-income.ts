import { encryptText } from "@/lib/access/encryption";
import { type IncomeRow, incomeProblems } from "@/lib/caseload/income-table";
import { numberDigest } from "@/lib/caseload/number-digest";
import { countOf } from "@/lib/core/values/words";
import type { RowBatch } from "@/lib/partners/contracts/read-rows";
import type { ImportContext, LoadResult } from "@/lib/partners/contracts/source";
import type { CopyValue } from "@/lib/platform/copy";
import { lock } from "@/lib/platform/locks";
import { noteChanges, readChangeList, startChangeList } from "./change-list";
import { COMPARED, saveFullIncome } from "./save-full-income";
import { findUnsurePeople, setAsideStaged, stageRows } from "./staging";
import { rememberRows } from "./undo/replaced-rows";

const STAGED_COLUMNS = `
  external_id text, type text, payer text, sealed_payer_id bytea, payer_id_digest bytea,
  monthly_amount int, start_on date, end_on date`;

function toStaged(row: IncomeRow): Record<string, CopyValue> {
  return {
    external_id: row.person_id,
    type: row.type,
    payer: row.payer,
    sealed_payer_id: encryptText(row.payer_id),
    payer_id_digest: numberDigest(row.payer_id),
    monthly_amount: row.monthly_amount,
    start_on: row.start,
    end_on: row.end,
  };
}

/** An income row has no SSN to check, so an id that lost its zeros counts only when it fits one person. */
const INCOMING = `
  CREATE TEMP TABLE incoming ON COMMIT DROP AS
  SELECT staged.*, coalesce(alias.merged, false) AS by_old_id,
    coalesce(alias.person_id, person.id, (
      SELECT min(person_named(external_id)) FROM person
      WHERE ltrim(external_id, '0') = ltrim(staged.external_id, '0') HAVING count(*) = 1)) AS person_id
  FROM staged LEFT JOIN person USING (external_id) LEFT JOIN person_alias alias USING (external_id);
  ANALYZE incoming (person_id)`;

/** The same income under both ids of a merged person must not count twice. */
const UNDER_BOTH_IDS = `
  DELETE FROM incoming WHERE by_old_id AND (person_id, external_id) NOT IN (
    SELECT DISTINCT ON (person_id) person_id, external_id FROM incoming
    WHERE person_id IN (SELECT person_id FROM person_alias) ORDER BY person_id, by_old_id, line)`;

/** Part of a person's income would read as income that has ended, and raise false alerts. */
const BESIDE_A_BAD_ROW = `
  SELECT incoming.line, 'person_id' AS field,
    format('Another row of this person was set aside (line %s), so none of their income was changed.',
      spoiled.line) AS message
  FROM incoming
  JOIN (SELECT person_id, min(line) AS line FROM unsure GROUP BY 1) AS spoiled USING (person_id)`;

const FIND_WHO_DIFFERS = `
  CREATE TEMP TABLE changed ON COMMIT DROP AS
  SELECT DISTINCT person_id
  FROM (
    SELECT person_id, ${COMPARED}, 1 AS side FROM incoming
    UNION ALL
    SELECT person_id, ${COMPARED}, -1 FROM income
    WHERE person_id IN (SELECT person_id FROM incoming)
  ) AS both_sides
  GROUP BY person_id, ${COMPARED} HAVING sum(side) <> 0;
  ANALYZE changed`;

async function replaceIncome(intake: ImportContext): Promise<void> {
  const { client } = intake;
  await client.query(FIND_WHO_DIFFERS);
  await rememberRows(intake, "income", "SELECT person_id FROM changed");
  await client.query(`
    DELETE FROM income WHERE person_id IN (SELECT person_id FROM changed);
    INSERT INTO income (person_id, sealed_payer_id, ${COMPARED})
    SELECT person_id, sealed_payer_id, ${COMPARED} FROM incoming JOIN changed USING (person_id)
    ORDER BY line`);
  await noteChanges(client, "income-changed", "SELECT person_id, NULL, NULL FROM changed");
}

/** Loads budgeted income, from rows of any origin. */
export async function loadIncome(
  intake: ImportContext,
  batches: AsyncIterable<RowBatch<IncomeRow>>,
): Promise<LoadResult> {
  const { client, options } = intake;
  await stageRows<IncomeRow>(intake, batches, {
    columns: STAGED_COLUMNS,
    check: incomeProblems,
    toStaged,
    idsIn: (row) => [row.person_id],
  });
  intake.finishReading();

  await lock(client, "matching");
  await startChangeList(client);
  await client.query(INCOMING);
  const strangers = await client.query("DELETE FROM incoming WHERE person_id IS NULL");
  const doubled = (await client.query(UNDER_BOTH_IDS)).rowCount;
  const namelessLine = await findUnsurePeople(client);
  // These rows are sound in themselves, so they come too late to count towards refusing the file.
  await setAsideStaged(intake, BESIDE_A_BAD_ROW);
  await client.query("DELETE FROM incoming WHERE person_id IN (SELECT person_id FROM unsure)");
  intake.reportProgress(0.2);
  await (options.full ? saveFullIncome(intake, namelessLine === null) : replaceIncome(intake));

  const warnings: string[] = [];
  if (doubled) {
    warnings.push(
      `Passed over: ${countOf(doubled, "row")} under an id that was merged away, of people who also have rows under the id that stayed.`,
    );
  }
  if (options.full && namelessLine !== null) {
    warnings.push(
      `Line ${namelessLine} was set aside and could be anybody's, so no income was ended for being left out.`,
    );
  }
  return { unmatched: strangers.rowCount ?? 0, changes: await readChangeList(client), warnings };
}
