import type { Pool, PoolClient } from "pg";
import type { Source } from "@/lib/partners/contracts/source";
import { sourcesUndoneWith } from "./sources";

/** Whether withdrawing a caseload or income file would undo it: no later file has built on it. */
export async function canUndo(
  database: Pool | PoolClient,
  fileId: number,
  source: Source,
): Promise<boolean> {
  const { rowCount } = await database.query(
    `SELECT FROM incoming_file WHERE id = $1 AND undoable AND NOT EXISTS (
       SELECT FROM incoming_file WHERE id > $1 AND source = ANY($2) AND status = 'done')`,
    [fileId, sourcesUndoneWith(source)],
  );
  return rowCount === 1;
}
