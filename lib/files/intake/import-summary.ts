import type { Pool, PoolClient } from "pg";
import type { FieldProblem } from "@/lib/core/records/value-type";
import { type ChangeGroup, countOfKind } from "@/lib/partners/contracts/changes";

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
  peopleAdded: number;
  /** In name, birth date or numbers. */
  peopleChanged: number;
  peopleMoved: number;
  /** They were active, and now are on no case. */
  peopleClosed: number;
  peopleMerged: number;
  changes: ChangeGroup[];
  warnings: string[];
  problems: RowProblem[];
  /** Why the whole file was turned down. */
  refusal: string | null;
}

/** How many set-aside rows a summary explains. `setAside` counts them all. */
export const ROWS_EXPLAINED = 1000;

type PeopleCounts = Pick<
  ImportSummary,
  `people${"Added" | "Changed" | "Moved" | "Closed" | "Merged"}`
>;

export function peopleCounts(changes: readonly ChangeGroup[]): PeopleCounts {
  return {
    peopleAdded: countOfKind(changes, "added"),
    peopleChanged: countOfKind(changes, "changed"),
    peopleMoved: countOfKind(changes, "moved"),
    peopleClosed: countOfKind(changes, "closed"),
    peopleMerged: countOfKind(changes, "merged"),
  };
}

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
    ...peopleCounts([]),
    changes: [],
    warnings: [],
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
  const { rows } = await client.query<Omit<ImportSummary, "problems" | keyof PeopleCounts>>(
    `SELECT source, false AS "duplicateFile", records, set_aside AS "setAside", unmatched,
            alerts_opened AS "alertsOpened", alerts_updated AS "alertsUpdated", cleared, refusal,
            changes, warnings
     FROM incoming_file WHERE id = $1`,
    [fileId],
  );
  return {
    ...rows[0]!,
    ...peopleCounts(rows[0]!.changes),
    problems: await readProblems(client, fileId),
  };
}
