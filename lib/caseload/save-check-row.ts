import { decryptJson, encryptJson } from "@/lib/access/encryption";
import { lapseDays, protectsBenefits } from "@/lib/core/rules/save/steps";
import {
  FINISHED_STATES,
  type SaveEntry,
  type SaveProgress,
  type SaveState,
  type SaveStep,
} from "@/lib/core/rules/save/vocabulary";
import type { Day } from "@/lib/core/values/day";
import type { SaveCheck } from "@/lib/generated/prisma/client";
import type { Tx } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { type AnyTransaction, execute } from "@/lib/platform/execute";

export const UNFINISHED = { state: { notIn: [...FINISHED_STATES] } };

/** The same in SQL, for a check named `s`. */
export const IS_UNFINISHED = `s.state NOT IN ('${FINISHED_STATES.join("', '")}')`;

export const PROGRESS_COLUMNS = `s.step, s.state, s.reasons, s.due_on AS "dueOn",
  s.period_ends_on AS "periodEndsOn"`;

/** The request is a check's first event. */
export const REQUEST_COLUMN = `(SELECT sealed FROM save_event WHERE check_id = s.id
  ORDER BY id LIMIT 1) AS "encryptedRequest"`;

type Requested = Extract<SaveEntry, { type: "requested" }>;

export function decryptRequest({ encryptedRequest }: { encryptedRequest: Uint8Array }): Requested {
  return decryptJson<Requested>(encryptedRequest);
}

export function progressOf(row: SaveCheck): SaveProgress {
  return {
    step: row.step as SaveStep,
    state: row.state as SaveState,
    reasons: row.reasons,
    dueOn: fromDbDate(row.dueOn),
    periodEndsOn: fromDbDate(row.periodEndsOn),
  };
}

export interface SaveCheckChange {
  checkId: number;
  entry: SaveEntry;
  /** Where the entry leaves the check. */
  progress: SaveProgress;
}

/** Writes entries, in order, with where they leave their checks. The caller has locked those. */
export async function writeChanges(
  transaction: AnyTransaction,
  changes: readonly SaveCheckChange[],
  { today, actor }: { today: Day; actor: string | null },
): Promise<void> {
  const rows = changes.map(({ checkId, entry, progress }, place) => ({
    ...progress,
    checkId,
    place,
    alertOn: lapseDays(progress)[0],
    transaction: entry.type === "sent" ? entry.transaction : null,
    encrypted: encryptJson(entry).toString("hex"),
  }));
  await execute(
    transaction,
    `WITH change AS (
       SELECT * FROM json_to_recordset($1::text::json) AS given ("checkId" int, place int, step text,
         state text, reasons text[], "dueOn" date, "periodEndsOn" date, "alertOn" date,
         transaction text, encrypted text)),
     events AS (
       INSERT INTO save_event (check_id, happened_on, actor, sealed)
       SELECT "checkId", $2::text::date, $3::text, decode(encrypted, 'hex') FROM change ORDER BY place)
     UPDATE save_check s
     SET step = last.step, state = last.state, reasons = last.reasons, due_on = last."dueOn",
         period_ends_on = last."periodEndsOn", alert_on = last."alertOn",
         transaction = coalesce(last.transaction, s.transaction)
     FROM (SELECT DISTINCT ON ("checkId") * FROM change ORDER BY "checkId", place DESC) last
     WHERE s.id = last."checkId"`,
    [JSON.stringify(rows), today, actor],
  );
}

export function openChecksOf(tx: Tx, personId: number): Promise<SaveCheck[]> {
  return tx.saveCheck.findMany({ where: { personId, ...UNFINISHED } });
}

export async function isStatusPending(tx: Tx, personId: number, today: Day): Promise<boolean> {
  const checks = await openChecksOf(tx, personId);
  return checks.some((check) => protectsBenefits(progressOf(check), today));
}
