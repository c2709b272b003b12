// Work that a migration leaves for the application, because it needs the encryption key or the rules.
import type { PoolClient } from "pg";
import { hashSsn } from "@/lib/access/encryption";
import { placeAlerts } from "@/lib/caseload/follow-people";
import { type SsnChange, afterSsnChanges } from "@/lib/caseload/stored-records/former-ssn";
import { PLACEHOLDER_SSNS } from "@/lib/core/values/ssn";
import { updateOutdatedAlerts } from "@/lib/files/intake/rechecks";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { inRawTransaction, pool } from "@/lib/platform/database";
import { lock } from "@/lib/platform/locks";
import { compareUnfinished } from "./compare-unfinished";
import { readRecordsAgain } from "./read-records-again";

type Step = (client: PoolClient, now: PolicyAndDate) => Promise<void>;

/** Version 0.1 took 999-99-9999 and the like for real numbers, and matched records on them. */
const forgetPlaceholderSsns: Step = async (client, now) => {
  const { rows } = await client.query<SsnChange>(
    `UPDATE person SET ssn_hash = NULL, sealed_ssn = NULL FROM unnest($1::bytea[]) AS hash
     WHERE ssn_hash = hash RETURNING id AS "personId", hash AS from, NULL AS to`,
    [PLACEHOLDER_SSNS.map(hashSsn)],
  );
  await afterSsnChanges(client, rows, now.today);
  await updateOutdatedAlerts(client, now);
};

/** Version 0.1 left an alert on the case where it was raised. */
const placeUnfinishedAlerts: Step = async (client, { today }) => {
  const { rows } = await client.query<{ id: number }>(
    "SELECT id FROM alert WHERE closed_on IS NULL ORDER BY id",
  );
  await placeAlerts(
    client,
    rows.map(({ id }) => id),
    { today, silently: true },
  );
};

/** By the names that migrations put into `pending_upgrade`, in the order in which they must run. */
const STEPS: Record<string, Step> = {
  "placeholder-ssns": forgetPlaceholderSsns,
  "follow-people": placeUnfinishedAlerts,
  "read-records-again": async (client, now) =>
    compareUnfinished(client, await readRecordsAgain(client, now.policy), now),
};

/** Each step runs once, whole or not at all, however many processes start together. */
export async function finishUpgrades(): Promise<void> {
  const { rows } = await pool().query<{ name: string }>("SELECT name FROM pending_upgrade");
  for (const [name, step] of Object.entries(STEPS)) {
    if (!rows.some((row) => row.name === name)) continue;
    const now = await loadPolicyAndDate();
    await inRawTransaction(async (client) => {
      await lock(client, "matching");
      const { rowCount } = await client.query("DELETE FROM pending_upgrade WHERE name = $1", [
        name,
      ]);
      if (rowCount === 1) await step(client, now);
    });
  }
}
