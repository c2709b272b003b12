import type { PoolClient } from "pg";
import { operator } from "@/lib/access/actor";
import { auditInBulkTransaction } from "@/lib/access/audit";
import { type Day, monthsLater } from "@/lib/core/values/day";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { inRawTransaction, pool } from "@/lib/platform/database";
import { lock } from "@/lib/platform/locks";
import type { Batch, Sweep } from "./sweep";
import { sweepAlerts } from "./sweep-alerts";
import { SWEEPS_OF_COPIES } from "./sweep-copies";
import { sweepRecords, sweepTaxRecords } from "./sweep-records";

const SWEEPS: readonly Sweep[] = [sweepRecords, sweepTaxRecords, sweepAlerts, ...SWEEPS_OF_COPIES];

const RETENTION_JOB = operator("system", "retention");

const EVERYTHING_IS_HELD =
  "SELECT FROM legal_hold WHERE lifted_on IS NULL AND person_id IS NULL AND case_id IS NULL";

const IS_WORTH_A_LOOK = `
  SELECT WHERE NOT EXISTS (SELECT FROM retention_run WHERE cutoff = $1)
    AND NOT EXISTS (${EVERYTHING_IS_HELD})
    AND (EXISTS (SELECT FROM incoming_file WHERE received_on <= $1)
      OR EXISTS (SELECT FROM outgoing_file WHERE sent_on <= $1)
      OR EXISTS (SELECT FROM letter WHERE sent_on <= $1)
      OR EXISTS (SELECT FROM relative WHERE answered_on <= $1)
      OR EXISTS (SELECT FROM alert WHERE closed_on <= $1))`;

export function cutoffOf({ today, policy }: PolicyAndDate): Day {
  return monthsLater(today, -12 * policy.retentionYears);
}

function batchOn(client: PoolClient, today: Day, cutoff: Day): Batch {
  const note: Batch["note"] = async (kind, count, fileIds) => {
    if (!count) return;
    await client.query(
      `INSERT INTO destruction (day, kind, count, cutoff) VALUES ($1, $2, $3, $4)
       ON CONFLICT (day, kind) DO UPDATE
       SET count = destruction.count + $3, cutoff = greatest(destruction.cutoff, $4)`,
      [today, kind, count, cutoff],
    );
    const action = kind.startsWith("tax-") ? "tax.destroyed" : "retention.destroyed";
    await auditInBulkTransaction(client, RETENTION_JOB, action, { kind, count, cutoff, fileIds });
  };
  return { client, today, cutoff, note };
}

/** Each batch commits with its log entry, and sees every hold that was placed before it began. */
export async function destroyExpired(): Promise<void> {
  const now = await loadPolicyAndDate();
  const cutoff = cutoffOf(now);
  if ((await pool().query(IS_WORTH_A_LOOK, [cutoff])).rowCount === 0) return;

  for (const sweep of SWEEPS) {
    let place: number[] | null = [];
    while (place) {
      const after: number[] = place;
      place = await inRawTransaction(async (client) => {
        // Compiling these long conditions takes longer than running them.
        await client.query("SET LOCAL jit = off");
        await lock(client, "matching");
        await lock(client, "retention");
        if ((await client.query(EVERYTHING_IS_HELD)).rowCount) return null;
        return sweep(batchOn(client, now.today, cutoff), after);
      });
    }
  }
  await pool().query(
    `WITH earlier AS (DELETE FROM retention_run WHERE cutoff <> $1)
     INSERT INTO retention_run VALUES ($1) ON CONFLICT DO NOTHING`,
    [cutoff],
  );
}
