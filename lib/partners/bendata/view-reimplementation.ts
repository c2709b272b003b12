import { type Actor, requirePermission } from "@/lib/access/actor";
import { REIMPLEMENTATION } from "@/lib/core/exchanges/bendex";
import type { Day } from "@/lib/core/values/day";
import { db, pool } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { CORRECTION_KINDS, type CorrectionKind } from "./corrections";

export interface CorrectionCounts {
  kind: CorrectionKind;
  waiting: number;
  queued: number;
  sent: number;
}

export interface Reimplementation {
  file: { id: number; receivedOn: Day; records: number };
  counts: CorrectionCounts[];
}

const COUNTS = `
  SELECT kinds.kind, count(*) FILTER (WHERE sent_on IS NULL AND NOT queued) AS waiting,
         count(*) FILTER (WHERE sent_on IS NULL AND queued) AS queued, count(sent_on) AS sent
  FROM unnest($2::text[]) WITH ORDINALITY AS kinds (kind, rank)
  LEFT JOIN bendex_correction c ON c.kind = kinds.kind AND c.file_id = $1
  GROUP BY kinds.kind, kinds.rank ORDER BY kinds.rank`;

/** Counts only, since an admin sees no client data. Null before the first such file. */
export async function viewReimplementation(actor: Actor): Promise<Reimplementation | null> {
  requirePermission(actor, "files.send");
  const file = await db().incomingFile.findFirst({
    where: { variant: REIMPLEMENTATION },
    orderBy: [{ receivedOn: "desc" }, { id: "desc" }],
  });
  if (!file) return null;
  const { rows } = await pool().query<CorrectionCounts>(COUNTS, [file.id, CORRECTION_KINDS]);
  return {
    file: { id: file.id, receivedOn: fromDbDate(file.receivedOn), records: file.recordCount },
    counts: rows,
  };
}
