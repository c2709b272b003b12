import { recordAccess } from "@/lib/access/audit";
import { alertScope } from "@/lib/access/scope";
import { findAlertLines, peopleOn } from "@/lib/casework/alerts/alert-lines";
import { PROGRAM_LABELS, type Program } from "@/lib/core/rules/programs";
import { groupBy } from "@/lib/core/values/collections";
import { type Day, daysBetween } from "@/lib/core/values/day";
import { sum } from "@/lib/core/values/money";
import { followUpUrl } from "@/lib/core/values/urls";
import { db } from "@/lib/platform/database";
import { alertsAsOf } from "@/lib/reports/alerts-as-of";
import {
  PLACE_COLUMNS,
  type Report,
  type ReportRow,
  officeLabel,
  workerLabel,
} from "@/lib/reports/report";
import { type ReportContext, sinceEver } from "@/lib/reports/report-context";

interface Owed {
  id: number;
  office: string | null;
  worker: string | null;
  program: Program | null;
  amount: number | null;
  isRestoration: boolean;
  dueOn: Day;
}

function findOwed(context: ReportContext): Promise<Owed[]> {
  const { to } = context.filter;
  return db().$queryRaw<Owed[]>`
      WITH alerts AS (${alertsAsOf(sinceEver(context))})
      SELECT a.id, office, alerts.worker, NULL AS program, NULL::int AS amount, false AS "isRestoration", a.response_due_on::text AS "dueOn"
      FROM alerts JOIN alert a USING (id)
      WHERE a.response_due_on IS NOT NULL AND alerts.completed_on IS NOT NULL
        AND coalesce(a.response_sent_on, 'infinity') > ${to}::date
      UNION ALL
      SELECT id, office, worker, claim.program::text, claim.amount + owed, owed > 0, claim.due_on::text
      FROM alerts JOIN claim ON claim.alert_id = alerts.id
      WHERE claim.amount + owed > 0 AND claim.discovered_on <= ${to}::date
        AND coalesce(claim.established_on, 'infinity') > ${to}::date
      ORDER BY "dueOn", id`;
}

export const followUps: Report = {
  title: "Response documents and claims due",
  description: "What was still owed at the end of the period, earliest first.",
  namesClients: true,
  columns: [
    { key: "office", label: "Office" },
    { key: "worker", label: "Worker" },
    { key: "alertId", label: "Alert" },
    { key: "caseNumber", label: "Case" },
    { key: "owed", label: "Owed" },
    { key: "amount", label: "Amount", type: "money" },
    { key: "dueOn", label: "Due", type: "day" },
    { key: "daysOverdue", label: "Days overdue", type: "count" },
  ],
  async *rows(context) {
    const { to } = context.filter;
    const owed = await findOwed(context);
    const where = {
      id: { in: owed.map(({ id }) => id) },
      AND: alertScope(context.actor),
    };
    const lines = await findAlertLines({ where }, context);
    await recordAccess(context.actor, "queue.viewed", {
      tab: "report",
      personIds: peopleOn(lines),
    });
    const caseNumbers = new Map(lines.map((line) => [line.id, line.caseNumber]));
    yield owed.map(({ id, office, worker, program, amount, isRestoration, dueOn }) => ({
      cells: {
        office: officeLabel(office),
        worker: workerLabel(context, worker),
        alertId: String(id),
        caseNumber: caseNumbers.get(id) ?? null,
        owed: program
          ? `${PROGRAM_LABELS[program]} ${isRestoration ? "benefits to restore" : "claim"}`
          : "Response document",
        amount,
        dueOn,
        daysOverdue: Math.max(0, daysBetween(dueOn, to)),
      },
      links: { alertId: followUpUrl(id) },
    }));
  },
};

function countCells(owed: readonly Owed[], to: Day): ReportRow["cells"] {
  const claims = owed.filter(({ program, isRestoration }) => program && !isRestoration);
  const restorations = owed.filter(({ isRestoration }) => isRestoration);
  return {
    responses: owed.filter(({ program }) => !program).length,
    claims: claims.length,
    claimed: sum(claims.map(({ amount }) => amount!)),
    restorations: restorations.length,
    toRestore: sum(restorations.map(({ amount }) => amount!)),
    overdue: owed.filter(({ dueOn }) => dueOn < to).length,
  };
}

export const followUpCounts: Report = {
  title: "Follow-up by office",
  description: "How much was still owed at the end of the period.",
  hasTotal: true,
  columns: [
    ...PLACE_COLUMNS.office,
    { key: "responses", label: "Response documents", type: "count" },
    { key: "claims", label: "Claims to establish", type: "count" },
    { key: "claimed", label: "Their amount", type: "money" },
    { key: "restorations", label: "Households to repay", type: "count" },
    { key: "toRestore", label: "Owed to them", type: "money" },
    { key: "overdue", label: "Overdue, of all these", type: "count" },
  ],
  async *rows(context) {
    const owed = await findOwed(context);
    const offices = [...groupBy(owed, ({ office }) => officeLabel(office))].sort(([a], [b]) =>
      a.localeCompare(b),
    );
    yield [...offices, ["Total", owed] as const].map(([office, some]) => ({
      cells: { office, ...countCells(some, context.filter.to) },
    }));
  },
};
