import { encryptText } from "@/lib/access/encryption";
import { type IncomeRow, incomeProblems } from "@/lib/caseload/income-table";
import { numberDigest } from "@/lib/caseload/number-digest";
import type { ReadRow, RowBatch } from "@/lib/partners/contracts/read-rows";
import type { ImportContext, LoadResult } from "@/lib/partners/contracts/source";
import { type CopyValue, copyRows } from "@/lib/platform/copy";
import { lock } from "@/lib/platform/locks";
import { setAsideStaged, stageRows } from "./staging";

const STAGED_COLUMNS = `
  external_id text, type text, payer text, sealed_payer_id bytea, payer_id_digest bytea,
  monthly_amount int, start_on date, end_on date`;

const COMPARED = "type, payer, payer_id_digest, monthly_amount, start_on, end_on";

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

/** Part of a person's income would read as income that has ended, and raise false alerts. */
const BESIDE_A_BAD_ROW = `
  SELECT staged.line, 'person_id' AS field,
    format('Another row of this person was set aside (line %s), so none of their income was changed.',
      spoiled.line) AS message
  FROM staged
  JOIN (SELECT external_id, min(line) AS line FROM bad_income GROUP BY 1) AS spoiled
    USING (external_id)`;

const REPLACE_WHAT_DIFFERS = `
  CREATE TEMP TABLE incoming ON COMMIT DROP AS
  SELECT person.id AS person_id, staged.* FROM staged JOIN person USING (external_id);
  ANALYZE incoming (person_id);

  CREATE TEMP TABLE changed ON COMMIT DROP AS
  SELECT DISTINCT person_id
  FROM (
    SELECT person_id, ${COMPARED}, 1 AS side FROM incoming
    UNION ALL
    SELECT person_id, ${COMPARED}, -1 FROM income
    WHERE person_id IN (SELECT person_id FROM incoming)
  ) AS both_sides
  GROUP BY person_id, ${COMPARED} HAVING sum(side) <> 0;
  ANALYZE changed;

  DELETE FROM income WHERE person_id IN (SELECT person_id FROM changed);
  INSERT INTO income (person_id, sealed_payer_id, ${COMPARED})
  SELECT person_id, sealed_payer_id, ${COMPARED} FROM incoming JOIN changed USING (person_id)
  ORDER BY line`;

/** Replaces the budgeted income of each person named, from rows of any origin. */
export async function loadIncome(
  intake: ImportContext,
  batches: AsyncIterable<RowBatch<IncomeRow>>,
): Promise<LoadResult> {
  const { client } = intake;
  await client.query("CREATE TEMP TABLE bad_income (line int, external_id text) ON COMMIT DROP");
  const onBad = (rows: readonly ReadRow<IncomeRow>[]): Promise<void> => {
    const people = rows.map(({ line, values }) => ({ line, external_id: values.person_id }));
    return copyRows(client, "bad_income", people);
  };
  const staging = { columns: STAGED_COLUMNS, check: incomeProblems, toStaged, onBad };
  await stageRows(intake, batches, staging);
  intake.finishReading();

  await lock(client, "matching");
  const strangers = await client.query(
    "DELETE FROM staged WHERE NOT EXISTS (SELECT FROM person WHERE external_id = staged.external_id)",
  );
  // These rows are sound in themselves, so they come too late to count towards refusing the file.
  await setAsideStaged(intake, BESIDE_A_BAD_ROW);
  intake.reportProgress(0.2);
  await client.query(REPLACE_WHAT_DIFFERS);
  return { unmatched: strangers.rowCount ?? 0 };
}
