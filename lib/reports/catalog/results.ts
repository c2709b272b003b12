import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { INCOME_LABELS, type IncomeType } from "@/lib/core/rules/income-types";
import { PROGRAM_LABELS, type Program } from "@/lib/core/rules/programs";
import { type AlertKind, KIND_LABELS } from "@/lib/core/rules/vocabulary";
import { groupBy } from "@/lib/core/values/collections";
import { sum } from "@/lib/core/values/money";
import { db } from "@/lib/platform/database";
import { sinceEver } from "@/lib/reports/report-context";
import { alertsAsOf } from "../alerts-as-of";
import { type Counted, countAlerts, totalOf } from "../count-alerts";
import { type Report, type ReportRow, figureUrl, percent } from "../report";
import type { ReportContext } from "../report-context";

interface Effect {
  program: Program;
  matter: string;
  kind: AlertKind;
  /** A disposition, or the state of a worksheet. */
  code: "2" | "4" | "5" | "9" | "claimed" | "to-claim" | "restored" | "to-restore";
  amount: number | null;
}

function incomeLabel({ matter, kind }: Effect): string {
  if (matter.startsWith("income:"))
    return INCOME_LABELS[matter.slice("income:".length) as IncomeType];
  return ["new-job", "wage-gap", "wages-lower"].includes(kind)
    ? INCOME_LABELS.wages
    : KIND_LABELS[kind];
}

function dollarCells(effects: readonly Effect[]): ReportRow["cells"] {
  const of = (...codes: Effect["code"][]): Effect[] =>
    effects.filter(({ code }) => codes.includes(code));
  const total = (some: Effect[]): number => sum(some.map(({ amount }) => amount ?? 0));
  return {
    discontinued: of("2", "9").length,
    saved: total(of("2", "9")),
    decreases: of("4").length,
    decreased: total(of("4")),
    increases: of("5").length,
    increased: total(of("5")),
    claims: of("claimed").length,
    overpaid: total(of("claimed")),
    toEstablish: total(of("to-claim")),
    restored: total(of("restored")),
    toRestore: total(of("to-restore")),
    withoutAmount: of("9").filter(
      ({ amount, program }) => amount === null && program !== "MEDICAID",
    ).length,
  };
}

export const dollars: Report = {
  title: "Results in dollars",
  description:
    "Outcomes recorded and claims established in the period, by program and kind of income. Changes are monthly amounts. What is still to establish or to restore is as of the period's end. A closure for not cooperating may lack its amount, and Medicaid has none.",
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
    { key: "overpaid", label: "Claims established", type: "money" },
    { key: "toEstablish", label: "Claims to establish", type: "money" },
    { key: "restored", label: "Restored", type: "money" },
    { key: "toRestore", label: "To restore", type: "money" },
    { key: "withoutAmount", label: "Closed, no amount", type: "count" },
  ],
  async *rows(context) {
    const { from, to, program } = context.filter;
    const effects = await db().$queryRaw<Effect[]>`
      SELECT oc.program, matter, kind, oc.code::text, oc.monthly_amount AS amount
      FROM (${alertsAsOf(context)}) alerts,
           jsonb_to_recordset(outcomes) AS oc (program text, code int, monthly_amount int)
      WHERE oc.code IN (2, 4, 5, 9)
      UNION ALL
      SELECT claim.program::text, matter, kind,
             CASE WHEN established_on <= ${to}::date THEN CASE WHEN owed > 0 THEN 'restored' ELSE 'claimed' END
                  WHEN owed > 0 THEN 'to-restore' ELSE 'to-claim' END,
             claim.amount + owed
      FROM (${alertsAsOf(sinceEver(context))}) alerts JOIN claim ON claim.alert_id = alerts.id
      WHERE claim.amount + owed > 0 AND least(discovered_on, established_on) <= ${to}::date
        AND coalesce(established_on, 'infinity') >= ${from}::date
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
