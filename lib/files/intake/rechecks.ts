import type { Pool, PoolClient } from "pg";
import { SCREEN_AGAIN, screenScheduled } from "@/lib/caseload/stored-records/screen-again";
import type { Origin, RecheckReason } from "@/lib/casework/alerts/write-drafts";
import { isMassChangeLate } from "@/lib/core/rules/benefits/yearly-rise";
import type { Day } from "@/lib/core/values/day";
import { scheduleOverdueAsks } from "@/lib/partners/requests/ask-by-self";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { inRawTransaction, pool } from "@/lib/platform/database";
import { lock, tryLock } from "@/lib/platform/locks";
import { compareAgain, findDiffering } from "./compare-file";
import { sourceById } from "./sources";

/** The people whose records of one file are to be compared again. */
interface Recheck {
  ids: number[];
  personIds: number[];
  fileId: number;
  source: string;
  receivedOn: Day;
  updatesOnly: boolean;
  recheckFor: RecheckReason | null;
}

/** The due day starts the clock of any alert that a recheck opens. One that opens none keeps the file's. */
async function findDue(database: Pool | PoolClient, today: Day, which: string): Promise<Recheck[]> {
  const { rows } = await database.query<Recheck>(
    `SELECT array_agg(r.id) AS ids, array_agg(DISTINCT person_id) AS "personIds", f.id AS "fileId", source,
            CASE WHEN updates_only THEN received_on ELSE due_on END AS "receivedOn",
            updates_only AS "updatesOnly", reason AS "recheckFor"
     FROM recheck r JOIN incoming_file f ON f.id = file_id
     WHERE due_on <= $1 AND reason IS DISTINCT FROM '${SCREEN_AGAIN}' AND ${which}
     GROUP BY f.id, due_on, updates_only, reason ORDER BY due_on, received_on, f.id`,
    [today],
  );
  return rows;
}

function originOf(due: Recheck, now: PolicyAndDate): Origin {
  const { fileId, source, receivedOn, updatesOnly, recheckFor } = due;
  const { taxData } = sourceById(source);
  return { ...now, fileId, source, receivedOn, updatesOnly, recheckFor, taxData, runOn: null };
}

async function recheck(client: PoolClient, due: Recheck, now: PolicyAndDate): Promise<void> {
  const { rowCount } = await client.query("DELETE FROM recheck WHERE id = ANY($1)", [due.ids]);
  if (rowCount !== 0) await compareAgain(client, originOf(due, now), due.personIds);
}

/**
 * Once February is over, budgets that lack the yearly rise get their alerts. If they are too many,
 * the mass change has not arrived: the admin is warned, and the list is looked at again tomorrow.
 */
async function holdBackLateMassChange(client: PoolClient, now: PolicyAndDate): Promise<void> {
  const due = await findDue(client, now.today, "reason = 'mass-change'");
  if (due.length === 0) return;
  const listed = new Set(due.flatMap(({ personIds }) => personIds)).size;
  const differing = new Set<number>();
  for (const each of due) {
    for (const id of await findDiffering(client, originOf(each, now), each.personIds))
      differing.add(id);
  }
  const isLate = isMassChangeLate({ listed, behind: differing.size });
  await client.query("UPDATE installation SET mass_change_behind = $1", [
    isLate ? differing.size : null,
  ]);
  if (!isLate) return;
  await client.query(
    "UPDATE recheck SET due_on = $1::date + 1 WHERE reason = 'mass-change' AND due_on <= $1",
    [now.today],
  );
}

async function whileMatching(work: (client: PoolClient) => Promise<void>): Promise<void> {
  await inRawTransaction(async (client) => {
    await lock(client, "matching");
    await work(client);
  });
}

/** Compares records again once their result may have changed. */
export async function runDueRechecks(): Promise<void> {
  const now = await loadPolicyAndDate();
  await scheduleOverdueAsks(pool(), now);
  const toScreen = await pool().query("SELECT FROM recheck WHERE reason = $1 LIMIT 1", [
    SCREEN_AGAIN,
  ]);
  if (toScreen.rowCount !== 0) await whileMatching((client) => screenScheduled(client, now));
  if ((await findDue(pool(), now.today, "reason = 'mass-change'")).length > 0) {
    await whileMatching((client) => holdBackLateMassChange(client, now));
  }
  for (const each of await findDue(pool(), now.today, "true")) {
    await whileMatching((client) => recheck(client, each, now));
  }
}

/** Compares again what a change to a person has called for. The caller holds the "matching" lock. */
export async function updateOutdatedAlerts(client: PoolClient, now: PolicyAndDate): Promise<void> {
  await screenScheduled(client, now);
  for (const due of await findDue(client, now.today, "(updates_only OR reason = 'confirmed')")) {
    await recheck(client, due, now);
  }
}

/** The same after a form. It does not wait for an import: what is left is done at the next catch-up. */
export async function updateOutdatedAlertsIfFree(): Promise<void> {
  const now = await loadPolicyAndDate();
  await inRawTransaction(async (client) => {
    if (await tryLock(client, "matching")) await updateOutdatedAlerts(client, now);
  });
}
