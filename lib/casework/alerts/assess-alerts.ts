// Lists sort, filter and add up by each alert's estimate and next step, so those are stored.
// Triggers note whose is out of date.

import { readClock } from "@/lib/core/rules/clocks";
import { NOT_YET_MAILED } from "@/lib/core/rules/letter-kinds";
import { nextStepOf } from "@/lib/core/rules/next-step";
import { distinct } from "@/lib/core/values/collections";
import type { Cents } from "@/lib/core/values/money";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { type Tx, db } from "@/lib/platform/database";
import { type StoredAlert, readAlert } from "./alert-row";
import { desksOf } from "./desks";
import { estimateColumns } from "./stored-estimate";

const ALERTS_PER_BATCH = 250;

/** Above any benefit, in cents. */
const RANK_STEP = 100_000_000;

/** By dollars, with what is overdue or due soon before the rest, and what is held after it. */
function stakeRankOf(
  alert: StoredAlert,
  change: Cents | null,
  { today, policy }: PolicyAndDate,
): number {
  const { state } = readClock(alert, today, policy);
  const isPressing = state === "overdue" || state === "due-soon";
  const band = alert.status === "held" ? -1 : Number(isPressing);
  return band * RANK_STEP + (change === null ? 0 : Math.abs(change) + 1);
}

const SAVE = `
  UPDATE alert SET assessed_on = $2::text::date, snap_change = "snapChange", snap_basis = "snapBasis",
    snap_expected = "snapExpected", stake_rank = "stakeRank", next_step = "nextStep"
  FROM json_to_recordset($1::text::json)
    AS assessed (id int, "snapChange" int, "snapBasis" text, "snapExpected" int, "stakeRank" int, "nextStep" text)
  WHERE alert.id = assessed.id`;

async function assess(tx: Tx, ids: number[], now: PolicyAndDate): Promise<void> {
  const alerts = (await tx.alert.findMany({ where: { id: { in: ids } } })).map(readAlert);
  const desks = await desksOf({ ...now, tx }, alerts);
  const rows = alerts.map((alert, at) => {
    const desk = desks[at]!;
    const estimate = estimateColumns(alert, desk.circumstances.stake);
    return {
      id: alert.id,
      ...estimate,
      stakeRank: stakeRankOf(alert, estimate.snapChange, now),
      // The step would tell what a restricted match is about.
      nextStep: alert.kind === "restricted" ? "look" : nextStepOf(desk).id,
    };
  });
  await tx.$executeRawUnsafe(SAVE, JSON.stringify(rows), now.today);
  await tx.letter.updateMany({
    where: { status: { in: NOT_YET_MAILED }, alertIds: { hasSome: ids }, toReview: false },
    data: { toReview: true },
  });
}

/** The newest changes come first. An alert that someone has locked waits for a later round. False when nothing could be done. */
function assessBatch(now: PolicyAndDate): Promise<boolean> {
  return db().$transaction(async (tx) => {
    const noted = await tx.$queryRaw<{ id: number }[]>`
      DELETE FROM changed_alert WHERE id IN (
        SELECT id FROM changed_alert ORDER BY id DESC LIMIT ${ALERTS_PER_BATCH} FOR UPDATE SKIP LOCKED)
      RETURNING alert_id AS id`;
    const ids = distinct(noted.map(({ id }) => id));
    const free = await tx.$queryRaw<{ id: number }[]>`
      SELECT id FROM alert WHERE id = ANY(${ids}::int[]) AND closed_on IS NULL FOR NO KEY UPDATE SKIP LOCKED`;
    const locked = free.map(({ id }) => id);
    // A negative id puts it behind the others.
    const putBack = await tx.$executeRaw`
      INSERT INTO changed_alert (id, alert_id)
      SELECT -nextval('changed_alert_id_seq'), id FROM alert
      WHERE id = ANY(${ids}::int[]) AND id <> ALL(${locked}::int[]) AND closed_on IS NULL`;
    if (locked.length > 0) await assess(tx, locked, now);
    return putBack < ids.length;
  });
}

/** Brings stored estimates up to date. A page does one batch, and leaves the rest to the job worker. */
export async function assessAlerts(batches = Infinity): Promise<void> {
  for (let done = 0; done < batches; done++) {
    if (!(await db().changedAlert.findFirst({ select: { id: true } }))) return;
    if (!(await assessBatch(await loadPolicyAndDate()))) return;
  }
}

/** The date alone changes an estimate's month and how pressing an alert is. */
export async function noteTheNewDay(): Promise<void> {
  const { today } = await loadPolicyAndDate();
  await db().$executeRaw`
    INSERT INTO changed_alert (alert_id)
    SELECT id FROM alert WHERE closed_on IS NULL AND assessed_on IS DISTINCT FROM ${today}::date
    EXCEPT SELECT alert_id FROM changed_alert`;
}
