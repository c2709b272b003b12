import type { PoolClient } from "pg";
import type { Day } from "@/lib/core/values/day";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { inRawTransaction, pool } from "@/lib/platform/database";
import { lock, tryLock } from "@/lib/platform/locks";
import { compareAgain } from "./compare-file";
import { sourceById } from "./sources";

/** The people whose records of one file are to be compared again. */
interface Recheck {
  ids: number[];
  personIds: number[];
  fileId: number;
  source: string;
  dueOn: Day;
  updatesOnly: boolean;
}

const DUE = `
  SELECT array_agg(r.id) AS ids, array_agg(DISTINCT person_id) AS "personIds", file_id AS "fileId",
         source, due_on AS "dueOn", updates_only AS "updatesOnly"
  FROM recheck r JOIN incoming_file f ON f.id = file_id
  WHERE due_on <= $1 AND (updates_only OR NOT $2)
  GROUP BY file_id, source, due_on, updates_only ORDER BY due_on, file_id`;

/** The due day starts the clock of any alert that it opens. */
async function recheck(
  client: PoolClient,
  { ids, personIds, dueOn, ...from }: Recheck,
  now: PolicyAndDate,
): Promise<void> {
  const { rowCount } = await client.query("DELETE FROM recheck WHERE id = ANY($1)", [ids]);
  if (rowCount === 0) return;
  const { taxData } = sourceById(from.source);
  await compareAgain(
    client,
    { ...now, ...from, taxData, receivedOn: dueOn, runOn: null },
    personIds,
  );
}

/** Compares records again once their result may have changed. */
export async function runDueRechecks(): Promise<void> {
  const now = await loadPolicyAndDate();
  for (const due of (await pool().query<Recheck>(DUE, [now.today, false])).rows) {
    await inRawTransaction(async (client) => {
      await lock(client, "matching");
      await recheck(client, due, now);
    });
  }
}

/** Compares again the alerts that a merge or a corrected SSN has marked. The caller holds the "matching" lock. */
export async function updateOutdatedAlerts(client: PoolClient, now: PolicyAndDate): Promise<void> {
  for (const due of (await client.query<Recheck>(DUE, [now.today, true])).rows)
    await recheck(client, due, now);
}

/** The same after a form. It does not wait for an import: the alerts stay marked until the next catch-up. */
export async function updateOutdatedAlertsIfFree(): Promise<void> {
  const now = await loadPolicyAndDate();
  await inRawTransaction(async (client) => {
    if (await tryLock(client, "matching")) await updateOutdatedAlerts(client, now);
  });
}
