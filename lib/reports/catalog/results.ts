import { recordAccess } from "@/lib/access/audit";
import { alertScope } from "@/lib/access/scope";
import { findAlertLines, peopleOn } from "@/lib/casework/alerts/alert-lines";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { INCOME_LABELS, type IncomeType } from "@/lib/core/rules/income-types";
import { PROGRAM_LABELS, type Program } from "@/lib/core/rules/programs";
import { type AlertKind, KIND_LABELS } from "@/lib/core/rules/vocabulary";
import { groupBy } from "@/lib/core/values/collections";
import { type Day, daysBetween } from "@/lib/core/values/day";
import { sum } from "@/lib/core/values/money";
import { followUpUrl } from "@/lib/core/values/urls";
import { db } from "@/lib/platform/database";
import { alertsAsOf } from "../alerts-as-of";
import { type Counted, countAlerts, totalOf } from "../count-alerts";
import {
  type Report,
  type ReportRow,
  figureUrl,
  officeLabel,
  percent,
  workerLabel,
} from "../report";
import { type ReportContext, narrowed } from "../report-context";

/** Follow-up can be owed on an alert however long ago it was closed. */
function sinceEver(context: ReportContext): ReportContext {
  return narrowed(context, { from: "1970-01-01" });
}

interface Effect {
  program: Program;
  matter: string;
  kind: AlertKind;
  /** Null for an overpayment. */
  code: number | null;
  amount: number;
}

function incomeLabel({ matter, kind }: Effect): string {
  if (matter.startsWith("income:"))
    return INCOME_LABELS[matter.slice("income:".length) as IncomeType];
  return ["new-job", "wage-gap", "wages-lower"].includes(kind)
    ? INCOME_LABELS.wages
    : KIND_LABELS[kind];
}

function dollarCells(effects: readonly Effect[]): ReportRow["cells"] {
  const of = (...codes: (number | null)[]): Effect[] =>
    effects.filter(({ code }) => codes.includes(code));
  const total = (some: Effect[]): number => sum(some.map(({ amount }) => amount));
  return {
    discontinued: of(2, 9).length,
    saved: total(of(2)),
    decreases: of(4).length,
    decreased: total(of(4)),
    increases: of(5).length,
    increased: total(of(5)),
    claims: of(null).length,
    overpaid: total(of(null)),
  };
}

export const dollars: Report = {
  title: "Results in dollars",
  description:
    "Outcomes recorded and claims established in the period, by program and kind of income. Changes are monthly amounts.",
  hasTotal: true,
  columns: [
    { key: "program", label: "Program" },
    { key: "income", label: "Kind of income" },
    { key: "discontinued", label: "Closed", type: "count" },
    { key: "saved", label: "Saved", type: "money" },
    { key: "decreases", label: "Decreases", type: "count" },
    { key: "decreased", label: "Decreased by", type: "money" },
    { key: "increases", label: "Increases", type: "count" },
    { key: "increased", label: "Increased by", type: "money" },
    { key: "claims", label: "Claims", type: "count" },
    { key: "overpaid", label: "Overpaid", type: "money" },
  ],
  async *rows(context) {
    const { from, to, program } = context.filter;
    const effects = await db().$queryRaw<Effect[]>`
      SELECT oc.program, matter, kind, oc.code, coalesce(oc.monthly_amount, 0) AS amount
      FROM (${alertsAsOf(context)}) alerts,
           jsonb_to_recordset(outcomes) AS oc (program text, code int, monthly_amount int)
      WHERE oc.code IN (2, 4, 5, 9)
      UNION ALL
      SELECT claim.program::text, matter, kind, NULL, claim.amount
      FROM (${alertsAsOf(sinceEver(context))}) alerts JOIN claim ON claim.alert_id = alerts.id
      WHERE claim.established_on BETWEEN ${from}::date AND ${to}::date
        AND claim.program::text = coalesce(${program}::text, claim.program::text)`;
    const groups = groupBy(
      effects,
      (effect) => `${PROGRAM_LABELS[effect.program]}\n${incomeLabel(effect)}`,
    );
    const rows = [...groups.keys()].sort().map((key) => {
      const [program = "", income = ""] = key.split("\n");
      return { cells: { program, income, ...dollarCells(groups.get(key)!) } };
    });
    yield [...rows, { cells: { program: "Total", income: null, ...dollarCells(effects) } }];
  },
};

function yieldRow(context: ReportContext, { group, counts }: Counted): ReportRow {
  const {
    raised = 0,
    "raised-decided": decided = 0,
    "raised-changed": changed = 0,
    dollars = 0,
  } = counts;
  return {
    cells: {
      source: group.source ? sourceLabel(group.source) : "Total",
      rule: group.kind ? KIND_LABELS[group.kind as AlertKind] : null,
      raised,
      decided,
      changed,
      shareChanged: percent(changed, decided),
      dollars,
      dollarsEach: decided > 0 ? Math.round(dollars / decided) : null,
    },
    links: {
      raised: figureUrl(context, "raised", group),
      decided: figureUrl(context, "raised-decided", group),
      changed: figureUrl(context, "raised-changed", group),
    },
  };
}

export const alertYield: Report = {
  title: "Yield by source and rule",
  description:
    "What the period's alerts were worth. Shares are of those that have an outcome, and dollars are monthly changes in either direction.",
  hasTotal: true,
  columns: [
    { key: "source", label: "Source" },
    { key: "rule", label: "Rule" },
    { key: "raised", label: "Alerts raised", type: "count" },
    { key: "decided", label: "With an outcome", type: "count" },
    { key: "changed", label: "Changed benefits", type: "count" },
    { key: "shareChanged", label: "Share", type: "percent" },
    { key: "dollars", label: "Dollars", type: "money" },
    { key: "dollarsEach", label: "For each alert", type: "money" },
  ],
  async *rows(context) {
    const counted = await countAlerts(
      context,
      ["raised", "raised-decided", "raised-changed", "dollars"],
      ["source", "kind"],
    );
    const rows = counted.filter(({ counts }) => counts.raised);
    yield [...rows, totalOf(rows)].map((row) => yieldRow(context, row));
  },
};

interface Owed {
  id: number;
  office: string | null;
  worker: string | null;
  program: Program | null;
  amount: number | null;
  dueOn: Day;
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
    const owed = await db().$queryRaw<Owed[]>`
      WITH alerts AS (${alertsAsOf(sinceEver(context))})
      SELECT a.id, office, alerts.worker, NULL AS program, NULL::int AS amount, a.response_due_on::text AS "dueOn"
      FROM alerts JOIN alert a USING (id)
      WHERE a.response_due_on IS NOT NULL AND alerts.completed_on IS NOT NULL
        AND coalesce(a.response_sent_on, 'infinity') > ${to}::date
      UNION ALL
      SELECT id, office, worker, claim.program::text, claim.amount, claim.due_on::text
      FROM alerts JOIN claim ON claim.alert_id = alerts.id
      WHERE claim.amount > 0 AND claim.discovered_on <= ${to}::date
        AND coalesce(claim.established_on, 'infinity') > ${to}::date
      ORDER BY "dueOn", id`;
    const where = {
      id: { in: owed.map(({ id }) => id) },
      AND: alertScope(context.actor, "change"),
    };
    const lines = await findAlertLines({ where }, context);
    await recordAccess(context.actor, "queue.viewed", {
      tab: "report",
      personIds: peopleOn(lines),
    });
    const caseNumbers = new Map(lines.map((line) => [line.id, line.caseNumber]));
    yield owed.map(({ id, office, worker, program, amount, dueOn }) => ({
      cells: {
        office: officeLabel(office),
        worker: workerLabel(context, worker),
        alertId: String(id),
        caseNumber: caseNumbers.get(id) ?? null,
        owed: program ? `${PROGRAM_LABELS[program]} claim` : "Response document",
        amount,
        dueOn,
        daysOverdue: Math.max(0, daysBetween(dueOn, to)),
      },
      links: { alertId: followUpUrl(id) },
    }));
  },
};
