import { alertScope } from "@/lib/access/scope";
import { type AlertLine, findAlertLines } from "@/lib/casework/alerts/alert-lines";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { BATCH_SIZE, type ExportRow, byId } from "@/lib/platform/export-rows";
import type { Export } from "@/lib/reports/export";
import { AMOUNT_COLUMNS, figureCells } from "./figures";

export function alertCells(alert: AlertLine): ExportRow {
  return {
    id: String(alert.id),
    source: alert.source,
    kind: alert.kind,
    status: alert.status,
    personId: alert.externalId,
    caseNumber: alert.caseNumber,
    worker: alert.workerName,
    receivedOn: alert.receivedOn,
    dueOn: alert.dueOn,
    summary: alert.summary,
    closedOn: alert.closedOn,
    caseAgrees: alert.caseAgrees,
    ...figureCells(alert.finding),
  };
}

export const alertsExport: Export = {
  permission: "alerts.supervise",
  columns: [
    "id",
    "source",
    "kind",
    "incomeType",
    "status",
    "personId",
    "caseNumber",
    "worker",
    "receivedOn",
    "dueOn",
    ...AMOUNT_COLUMNS,
    "summary",
    "closedOn",
    "caseAgrees",
  ],
  moneyColumns: AMOUNT_COLUMNS,

  async *rows(actor) {
    const now = await loadPolicyAndDate();
    const batches = byId((after) => {
      const where = { id: { gt: after }, AND: alertScope(actor) };
      return findAlertLines({ where, orderBy: { id: "asc" }, take: BATCH_SIZE }, now);
    });
    for await (const alerts of batches) {
      yield alerts.map(alertCells);
    }
  },
};
