import type { Pool, PoolClient } from "pg";
import type { FieldProblem } from "@/lib/core/records/value-type";

export interface RowProblem extends FieldProblem {
  line: number;
}

export interface ImportSummary {
  source: string;
  duplicateFile: boolean;
  records: number;
  setAside: number;
  unmatched: number;
  alertsOpened: number;
  alertsUpdated: number;
  cleared: number;
  problems: RowProblem[];
  /** Why the whole file was turned down. */
  refusal: string | null;
}

/** How many set-aside rows a summary explains. `setAside` counts them all. */
export const ROWS_EXPLAINED = 1000;

export function duplicateSummary(source: string): ImportSummary {
  return {
    source,
    duplicateFile: true,
    records: 0,
    setAside: 0,
    unmatched: 0,
    alertsOpened: 0,
    alertsUpdated: 0,
    cleared: 0,
    problems: [],
    refusal: null,
  };
}

export async function readProblems(
  database: Pool | PoolClient,
  fileId: number,
): Promise<RowProblem[]> {
  const { rows } = await database.query<{ line: number; problems: FieldProblem[] }>(
    "SELECT line, problems FROM set_aside_row WHERE file_id = $1 ORDER BY line LIMIT $2",
    [fileId, ROWS_EXPLAINED],
  );
  return rows.flatMap(({ line, problems }) => problems.map((problem) => ({ line, ...problem })));
}

export async function readSummary(
  client: Pool | PoolClient,
  fileId: number,
): Promise<ImportSummary> {
  const { rows } = await client.query<Omit<ImportSummary, "problems">>(
    `SELECT source, false AS "duplicateFile", records, set_aside AS "setAside", unmatched,
            alerts_opened AS "alertsOpened", alerts_updated AS "alertsUpdated", cleared, refusal
     FROM incoming_file WHERE id = $1`,
    [fileId],
  );
  return { ...rows[0]!, problems: await readProblems(client, fileId) };
}
