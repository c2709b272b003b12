import { alertScope } from "@/lib/access/scope";
import { type AlertLine, findAlertLines } from "@/lib/casework/alerts/alert-lines";
import { type FullCircumstances, circumstancesOfEach } from "@/lib/casework/alerts/circumstances";
import { estimateColumns } from "@/lib/casework/alerts/stored-estimate";
import { compareCaseNumbers } from "@/lib/core/rules/client";
import { suggestionFor } from "@/lib/core/rules/guidance";
import { programsOf } from "@/lib/core/rules/programs";
import { reliabilityOf } from "@/lib/core/rules/reliability";
import { distinct, groupBy } from "@/lib/core/values/collections";
import { toDecimal } from "@/lib/core/values/money";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { BATCH_SIZE, type ExportRow, byId } from "@/lib/platform/export-rows";
import type { Export } from "@/lib/reports/export";
import { AMOUNT_COLUMNS, figureCells } from "./figures";

function alertCells(
  alert: AlertLine,
  caseNumbers: string[],
  circumstances?: FullCircumstances,
): ExportRow {
  const { finding } = alert;
  const isRestricted = alert.kind === "restricted";
  const { snapChange, snapBasis } = circumstances
    ? estimateColumns(alert, circumstances.stake)
    : alert;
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
    ...figureCells(finding),
    programs: programsOf([alert]),
    caseNumbers: caseNumbers.sort(compareCaseNumbers),
    lead: isRestricted ? null : reliabilityOf(alert, finding) !== "verified",
    suggested: (circumstances && suggestionFor(alert, circumstances)?.code) ?? null,
    snapChange: snapChange === null ? null : toDecimal(snapChange),
    snapBasis,
  };
}

export async function alertRows(
  alerts: readonly AlertLine[],
  now: PolicyAndDate,
): Promise<ExportRow[]> {
  const links = await db().alertCase.findMany({
    where: { alertId: { in: alerts.map(({ id }) => id) } },
    select: { alertId: true, case: { select: { number: true } } },
  });
  const byAlert = groupBy(links, ({ alertId }) => alertId);
  const unfinished = alerts.filter(
    ({ status, kind }) => status !== "closed" && kind !== "restricted",
  );
  const each = await circumstancesOfEach({ ...now, tx: db() }, unfinished);
  const circumstances = new Map(unfinished.map(({ id }, at) => [id, each[at]]));
  return alerts.map((alert) => {
    const numbers = (byAlert.get(alert.id) ?? []).map((link) => link.case.number);
    return alertCells(alert, distinct([alert.caseNumber, ...numbers]), circumstances.get(alert.id));
  });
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
    "programs",
    "caseNumbers",
    "lead",
    "suggested",
    "snapChange",
    "snapBasis",
  ],
  moneyColumns: [...AMOUNT_COLUMNS, "snapChange"],

  async *rows(actor) {
    const now = await loadPolicyAndDate();
    const batches = byId((after) => {
      const where = { id: { gt: after }, AND: alertScope(actor) };
      return findAlertLines({ where, orderBy: { id: "asc" }, take: BATCH_SIZE }, now);
    });
    for await (const alerts of batches) {
      yield await alertRows(alerts, now);
    }
  },
};
