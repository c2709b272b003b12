import { destroyRecords } from "@/lib/caseload/stored-records/destroy-records";
import { destroyTaxFinding } from "@/lib/casework/tax-data/destroy-finding";
import { membersOnAlert } from "@/lib/casework/tax-data/members-on-alert";
import { unsealFinding } from "@/lib/casework/tax-data/unseal-finding";
import { SOURCE_EVENTS } from "@/lib/core/rules/alert-events";
import type { RecordRef } from "@/lib/core/rules/facts";
import { distinct } from "@/lib/core/values/collections";
import { refuseFields } from "@/lib/core/values/input";
import { toDbDate } from "@/lib/platform/dates";
import type { StoredAlert } from "./alert-row";
import type { Workbench } from "./change-alert";
import { hasSeveralRows, tickedAmong } from "./wrong-rows";

async function recordsBehind({ tx }: Workbench, { id, kind }: StoredAlert): Promise<RecordRef[]> {
  const where = { alertId: id };
  if (kind !== "restricted") return tx.alertRecord.findMany({ where, omit: { alertId: true } });
  return (await tx.taxFinding.findUniqueOrThrow({ where })).records as unknown as RecordRef[];
}

async function wrongAmong(
  { tx }: Workbench,
  alert: StoredAlert,
  records: RecordRef[],
  ticked: readonly string[],
): Promise<RecordRef[]> {
  if (!hasSeveralRows((await unsealFinding(tx, alert.id)) ?? alert.finding)) return records;
  const wrong = tickedAmong(records, ticked);
  // The wrong row may have gone already, with the alert of the member's other case.
  const gone = { alertId: alert.id, type: "record-destroyed" };
  if (wrong.length > 0 || (await tx.alertEvent.count({ where: gone })) > 0) return wrong;
  throw refuseFields({ "wrong[]": "Tick the rows that are wrong." });
}

/** Other alerts made from the same records stay for a person to close, and say what happened. */
async function destroyOrdinary(
  { tx, audit, today }: Workbench,
  alertId: number,
  records: RecordRef[],
): Promise<void> {
  const links = await tx.alertRecord.findMany({
    where: { alertId: { not: alertId }, OR: records },
  });
  await destroyRecords({ tx, audit }, records);
  await tx.alertEvent.updateMany({
    where: { alertId, type: { in: SOURCE_EVENTS } },
    data: { sealedNote: null },
  });
  const event = { type: "record-destroyed", on: toDbDate(today), detail: {} };
  const siblings = distinct(links.map((link) => link.alertId));
  await tx.alertEvent.createMany({ data: siblings.map((id) => ({ alertId: id, ...event })) });
}

/** On the alert's own clock. It names every member, so as not to tell who has tax data. */
async function recheck(
  { tx }: Workbench,
  alert: StoredAlert,
  records: readonly RecordRef[],
): Promise<void> {
  const members = await membersOnAlert(tx, alert.id);
  const dueOn = toDbDate(alert.receivedOn);
  const data = distinct(records.map(({ fileId }) => fileId)).flatMap((fileId) =>
    members.map((personId) => ({ personId, fileId, dueOn })),
  );
  await tx.recheck.createMany({ data });
}

/** Destroys the records that proved wrong. The rest of a household's are compared again. */
export async function destroyWrongMatch(
  bench: Workbench,
  alert: StoredAlert,
  ticked: readonly string[],
): Promise<void> {
  const records = await recordsBehind(bench, alert);
  const wrong = await wrongAmong(bench, alert, records, ticked);
  await (alert.kind === "restricted" ? destroyTaxFinding : destroyOrdinary)(bench, alert.id, wrong);
  const rest = records.filter((ref) => !wrong.includes(ref));
  if (rest.length > 0) await recheck(bench, alert, rest);
}
