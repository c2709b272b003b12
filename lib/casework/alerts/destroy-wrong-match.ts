import { destroyRecords } from "@/lib/caseload/stored-records/destroy-records";
import { readFacts } from "@/lib/caseload/stored-records/read-records";
import { decryptFinding } from "@/lib/casework/tax-data/decrypt-finding";
import { destroyTaxFinding } from "@/lib/casework/tax-data/destroy-finding";
import { membersOnAlert } from "@/lib/casework/tax-data/members-on-alert";
import { SOURCE_EVENTS } from "@/lib/core/rules/alert-events";
import type { RecordRef } from "@/lib/core/rules/facts";
import { type Finding, figuresOf } from "@/lib/core/rules/findings";
import { distinct } from "@/lib/core/values/collections";
import { refuseFields } from "@/lib/core/values/input";
import { toDbDate } from "@/lib/platform/dates";
import type { StoredAlert } from "./alert-row";
import type { MoveContext } from "./apply-decision";
import { hasSeveralRows, rowChoices, tickedAmong } from "./wrong-rows";

export async function recordsBehind(
  { tx }: MoveContext,
  { id, kind }: StoredAlert,
): Promise<RecordRef[]> {
  const where = { alertId: id };
  if (kind !== "restricted") return tx.alertRecord.findMany({ where, omit: { alertId: true } });
  return (await tx.taxFinding.findUniqueOrThrow({ where })).records as unknown as RecordRef[];
}

async function hasSeveralClaims(finding: Finding, alertId: number): Promise<boolean> {
  return rowChoices(finding, await readFacts({ alerts: { some: { alertId } } })).length > 0;
}

async function wrongAmong(
  { tx }: MoveContext,
  alert: StoredAlert,
  records: RecordRef[],
  ticked: readonly string[],
): Promise<RecordRef[]> {
  const finding = (await decryptFinding(tx, alert.id)) ?? alert.finding;
  const hasChoice =
    finding.type === "benefit"
      ? await hasSeveralClaims(finding, alert.id)
      : hasSeveralRows(finding);
  if (!hasChoice) return records;
  const wrong = tickedAmong(records, ticked);
  // The wrong row may have gone already, with the alert of the member's other case.
  const gone = { alertId: alert.id, type: "record-destroyed" };
  if (wrong.length > 0 || (await tx.alertEvent.count({ where: gone })) > 0) return wrong;
  throw refuseFields({ "wrong[]": "Tick the rows that are wrong." });
}

/** Other alerts made from the same records stay for a person to close, and say what happened. */
export async function destroyOrdinary(
  { tx, audit, today }: MoveContext,
  { id: alertId, finding }: StoredAlert,
  records: RecordRef[],
): Promise<void> {
  const links = await tx.alertRecord.findMany({
    where: { alertId: { not: alertId }, OR: records },
  });
  await destroyRecords({ tx, audit }, records, { alertId, income: figuresOf(finding).incomeType });
  await tx.alertEvent.updateMany({
    where: { alertId, type: { in: SOURCE_EVENTS } },
    data: { encryptedNote: null },
  });
  const event = { type: "record-destroyed", on: toDbDate(today), detail: {} };
  const siblings = distinct(links.map((link) => link.alertId));
  await tx.alertEvent.createMany({ data: siblings.map((id) => ({ alertId: id, ...event })) });
}

/**
 * Schedules the household's remaining records to be compared again, as received on the alert's own
 * day. Every member is scheduled, so that the rows do not reveal which of them has tax data.
 */
async function recheck(
  { tx }: MoveContext,
  alert: StoredAlert,
  records: readonly RecordRef[],
): Promise<void> {
  const members = alert.personId === null ? await membersOnAlert(tx, alert.id) : [alert.personId];
  const dueOn = toDbDate(alert.receivedOn);
  const data = distinct(records.map(({ fileId }) => fileId)).flatMap((fileId) =>
    members.map((personId) => ({ personId, fileId, dueOn })),
  );
  await tx.recheck.createMany({ data });
}

/** Destroys the records that proved wrong. The rest of a household's are compared again. */
export async function destroyWrongMatch(
  context: MoveContext,
  alert: StoredAlert,
  ticked: readonly string[],
): Promise<void> {
  const records = await recordsBehind(context, alert);
  const wrong = await wrongAmong(context, alert, records, ticked);
  if (alert.kind === "restricted") await destroyTaxFinding(context, alert.id, wrong);
  else await destroyOrdinary(context, alert, wrong);
  const rest = records.filter((ref) => !wrong.includes(ref));
  if (rest.length > 0) await recheck(context, alert, rest);
}
