import { decryptJson } from "@/lib/access/encryption";
import type { Finding } from "@/lib/core/rules/findings";
import type { Day } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { db } from "@/lib/platform/database";
import { BATCH_SIZE, byId } from "@/lib/platform/export-rows";
import type { PastResult } from "./replay";

export interface StoredResult extends PastResult {
  id: number;
  source: string;
  /** The outcomes in force, for an alert. */
  codes: number[];
  /** For an alert: the monthly change in SNAP that its outcome recorded, or else its estimate. */
  dollars: Cents | null;
}

type Row = Omit<StoredResult, "finding"> & { encrypted: Uint8Array };

function alertsAfter(id: number, since: Day): Promise<Row[]> {
  return db().$queryRaw<Row[]>`
    SELECT a.id, a.source, a.person_id AS "personId", a.case_id AS "caseId", true AS "isAlert",
           f.id AS "fileId", f.received_on::text AS "receivedOn", a.sealed_finding AS encrypted,
           ARRAY(SELECT code FROM outcome WHERE a.status = 'closed' AND event_id =
                 (SELECT max(id) FROM alert_event WHERE alert_id = a.id AND type = 'closed')) AS codes,
           CASE WHEN a.status <> 'closed' THEN abs(snap_change) ELSE (
             SELECT monthly_amount FROM outcome WHERE program = 'SNAP' AND event_id =
               (SELECT max(id) FROM alert_event WHERE alert_id = a.id AND type = 'closed')) END AS dollars
    FROM alert a
    JOIN incoming_file f ON f.id = (SELECT max(file_id) FROM alert_record WHERE alert_id = a.id)
    WHERE a.received_on >= ${since}::date AND a.id > ${id} ORDER BY a.id LIMIT ${BATCH_SIZE}`;
}

/** No setting changes who is active, what is a repeat, or which record is newer. */
function clearedAfter(id: number, since: Day): Promise<Row[]> {
  return db().$queryRaw<Row[]>`
    SELECT r.id::float8 AS id, f.source, r.person_id AS "personId", r.case_id AS "caseId", false AS "isAlert",
           f.id AS "fileId", f.received_on::text AS "receivedOn", r.sealed_finding AS encrypted, '{}'::int[] AS codes,
           NULL::int AS dollars
    FROM cleared_result r JOIN incoming_file f ON f.id = r.file_id
    WHERE f.received_on >= ${since}::date AND r.id > ${id}
      AND r.rule NOT IN ('not-active', 'repeat', 'superseded', 'no-data')
    ORDER BY r.id LIMIT ${BATCH_SIZE}`;
}

/** Alerts first, then cleared results. Alerts from tax data have no ordinary records, and are not among them. */
export async function* pastResults(since: Day): AsyncGenerator<StoredResult[]> {
  for (const after of [alertsAfter, clearedAfter]) {
    for await (const rows of byId((id) => after(id, since))) {
      yield rows.map(({ encrypted, ...row }) => ({
        ...row,
        finding: decryptJson<Finding>(encrypted),
      }));
    }
  }
}
