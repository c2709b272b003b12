import {
  type BenefitRow,
  NOT_OUR_PROGRAM,
  benefitProblems,
  endOvertakenRows,
} from "@/lib/caseload/benefits-table";
import { countOf } from "@/lib/core/values/words";
import type { RowBatch } from "@/lib/partners/contracts/read-rows";
import type { ImportContext, LoadResult } from "@/lib/partners/contracts/source";
import type { CopyValue } from "@/lib/platform/copy";
import { lock } from "@/lib/platform/locks";
import { noteChanges, readChangeList, startChangeList } from "./change-list";
import { setAsideStaged, stageRows } from "./staging";
import { rememberRows } from "./undo/replaced-rows";

const FIGURES = {
  monthly_amount: "int",
  income_limit: "int",
  household_size: "int",
  shelter: "int",
  medical_deduction: "int",
  dependent_care: "int",
  child_support: "int",
  elderly_disabled: "bool",
  homeless: "bool",
};

const VALUES = ["end_on", ...Object.keys(FIGURES)];

/** `external_id` is the case number. */
const STAGED_COLUMNS = [
  "external_id text, program text, start_on date, end_on date",
  ...Object.entries(FIGURES).map((column) => column.join(" ")),
].join();

function valuesOf(table: string): string {
  return `(${VALUES.map((column) => `${table}.${column}`).join()})`;
}

function toStaged({ case_number, start, end, ...rest }: BenefitRow): Record<string, CopyValue> {
  return { external_id: case_number, start_on: start, end_on: end, ...rest };
}

/** Nothing says which of two rows for one period is right. */
const CONTRADICTIONS = `
  SELECT line, 'start' AS field,
    'Another row has the same case, program and start, with other values.' AS message
  FROM staged WHERE (external_id, program, start_on) IN (
    SELECT external_id, program, start_on FROM staged
    GROUP BY 1, 2, 3 HAVING count(DISTINCT ${valuesOf("staged")}) > 1)`;

/** A case number that lost its zeros to a spreadsheet counts only when it fits one case. */
const INCOMING = `
  CREATE TEMP TABLE incoming ON COMMIT DROP AS
  SELECT staged.*, c.id AS case_id FROM staged LEFT JOIN agency_case c ON c.number = external_id;
  UPDATE incoming SET case_id = padded.id
  FROM (SELECT ltrim(number, '0') AS number, min(id) AS id FROM agency_case
        WHERE number LIKE '0%' AND EXISTS (SELECT FROM incoming WHERE case_id IS NULL)
        GROUP BY 1 HAVING count(*) = 1) AS padded
  WHERE case_id IS NULL AND padded.number = external_id;
  ANALYZE incoming`;

const UNCHANGED = `
  DELETE FROM incoming USING benefit b
  WHERE (b.case_id, b.program::text, b.start_on) = (incoming.case_id, incoming.program, incoming.start_on)
    AND ${valuesOf("b")} IS NOT DISTINCT FROM ${valuesOf("incoming")}`;

const SAVE = `
  INSERT INTO benefit (case_id, program, start_on, ${VALUES.join()})
  SELECT DISTINCT ON (case_id, program, start_on) case_id, program::program, start_on, ${VALUES.join()} FROM incoming
  ON CONFLICT (case_id, program, start_on) DO UPDATE SET (${VALUES.join()}) = ${valuesOf("excluded")};
  ${endOvertakenRows("SELECT case_id FROM incoming")}`;

/** Loads what cases are paid, from rows of any origin. */
export async function loadBenefits(
  intake: ImportContext,
  batches: AsyncIterable<RowBatch<BenefitRow>>,
): Promise<LoadResult> {
  const { client } = intake;
  await stageRows<BenefitRow>(intake, batches, {
    columns: STAGED_COLUMNS,
    check: benefitProblems,
    toStaged,
    idsIn: (row) => [row.case_number],
  });
  const others = await client.query("DELETE FROM staged WHERE program = $1", [NOT_OUR_PROGRAM]);
  await setAsideStaged(intake, CONTRADICTIONS);
  intake.finishReading();

  await lock(client, "matching");
  await startChangeList(client);
  await client.query(INCOMING);
  const strangers = await client.query("DELETE FROM incoming WHERE case_id IS NULL");
  await client.query(UNCHANGED);
  await rememberRows(intake, "benefit", "SELECT case_id FROM incoming");
  await client.query(SAVE);
  await noteChanges(
    client,
    "benefits-changed",
    "SELECT DISTINCT NULL, case_id, NULL FROM incoming",
  );
  return {
    unmatched: strangers.rowCount ?? 0,
    changes: await readChangeList(client),
    warnings: others.rowCount
      ? [
          `Passed over: ${countOf(others.rowCount, "row")} of programs that Matchdesk does not handle.`,
        ]
      : [],
  };
}
