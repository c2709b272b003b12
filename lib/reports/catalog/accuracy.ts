// Payment accuracy. Alerts from tax data have no estimate, and their outcomes are left out too.

import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { CLOSE_ENOUGH } from "@/lib/core/snap/estimate";
import { groupBy } from "@/lib/core/values/collections";
import { type Cents, sum } from "@/lib/core/values/money";
import { db } from "@/lib/platform/database";
import { AGES } from "../ages";
import { alertsAsOf } from "../alerts-as-of";
import type { Risk } from "../at-risk";
import { type Counted, countAtRisk, totalOf, withEveryone } from "../count-alerts";
import {
  PLACE_COLUMNS,
  type Report,
  type ReportColumn,
  type ReportRow,
  countRow,
  officeLabel,
  percent,
} from "../report";
import { type ReportContext, narrowed } from "../report-context";

export const RISK_GROUPINGS = { office: "Office", worker: "Worker", source: "Source", age: "Age" };

export type RiskGrouping = keyof typeof RISK_GROUPINGS;

const RISK_COLUMNS: [key: string, risk: Risk, cases: string, dollars: string][] = [
  ["overpaid", "overpaid", "Cases overpaid", "Overpaid a month"],
  ["underpaid", "underpaid", "Cases underpaid", "Underpaid a month"],
  ["overTolerance", "over-tolerance", "Cases over tolerance", "Over tolerance a month"],
  ["held", "held-stake", "Cases held", "Held a month"],
];

function riskRow(context: ReportContext, counted: Counted): ReportRow {
  const { counts } = counted;
  const { age, ...group } = counted.group as Counted["group"] & { age?: string };
  const measures = Object.fromEntries(RISK_COLUMNS.map(([key, risk]) => [`${key}Cases`, risk]));
  const { cells, links } = countRow(
    context,
    { group, counts },
    { ...measures, roughCases: "rough" },
  );
  const dollars = RISK_COLUMNS.map(([key, risk]) => [key, counts[`${risk}$`] ?? 0]);
  return {
    cells: {
      ...cells,
      ...Object.fromEntries(dollars),
      source: group.source ? sourceLabel(group.source) : "Total",
      age: age ? AGES[Number(age)]![0] : "Total",
    },
    // A list of alerts cannot be narrowed by age.
    links: age ? undefined : links,
  };
}

export function atRisk(by: RiskGrouping): Report {
  const isPlace = by === "office" || by === "worker";
  return {
    title: `SNAP at risk by ${by}`,
    description:
      "Estimated dollars a month behind unfinished alerts, if their matches are true. A case counts once in each direction, at its largest alert. Over tolerance is the part, overpaid or underpaid, that Quality Control would count. Held leads are in no other column.",
    isOfToday: true,
    hasTotal: true,
    columns: [
      ...(isPlace ? PLACE_COLUMNS[by] : [{ key: by, label: RISK_GROUPINGS[by] }]),
      ...RISK_COLUMNS.flatMap(([key, , cases, dollars]): ReportColumn[] => [
        { key: `${key}Cases`, label: cases, type: "count" },
        { key, label: dollars, type: "money" },
      ]),
      { key: "roughCases", label: "Rough estimates", type: "count" },
    ],
    async *rows(given) {
      const context = narrowed(given, { from: given.today, to: given.today });
      const counted = await countAtRisk(context, by === "worker" ? ["office", by] : [by]);
      const rows = isPlace ? withEveryone(context, by, counted) : counted;
      yield [...rows, totalOf(rows)].map((row) => riskRow(context, row));
    },
  };
}

interface SnapOutcome {
  office: string | null;
  source: string;
  days: number;
  /** Negative for a cut, and null for a closure whose amount was not given. */
  recorded: Cents | null;
  expected: Cents | null;
  code: number;
}

/** Those that say what the match did to the benefit. */
function snapOutcomes(context: ReportContext): Promise<SnapOutcome[]> {
  return db().$queryRaw<SnapOutcome[]>`
    SELECT office, alerts.source, code, snap_expected AS expected,
           coalesce(a.closed_on, alerts.completed_on) - alerts.received_on AS days,
           CASE WHEN code = 5 THEN monthly_amount WHEN code IN (2, 4, 9) THEN -monthly_amount ELSE 0 END AS recorded
    FROM (${alertsAsOf(context)}) alerts JOIN alert a USING (id),
         jsonb_to_recordset(outcomes) AS oc (program text, code int, monthly_amount int)
    WHERE program = 'SNAP' AND code IN (1, 2, 4, 5, 6, 8, 9) AND alerts.kind <> 'restricted'`;
}

function median(values: readonly number[]): number | null {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return sorted.length > 0 ? (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2 : null;
}

function sizeOf(amounts: readonly (Cents | null)[]): Cents {
  return sum(amounts.map((amount) => Math.abs(amount ?? 0)));
}

function withTotal(
  outcomes: readonly SnapOutcome[],
  [key, labelOf]: [string, (outcome: SnapOutcome) => string],
  cellsOf: (some: readonly SnapOutcome[]) => ReportRow["cells"],
): ReportRow[] {
  const groups = [...groupBy(outcomes, labelOf)].sort(([a], [b]) => a.localeCompare(b));
  return [...groups, ["Total", outcomes] as const].map(([label, some]) => ({
    cells: { [key]: label, ...cellsOf(some) },
  }));
}

function correctionCells(outcomes: readonly SnapOutcome[]): ReportRow["cells"] {
  const raised = outcomes.filter(({ code }) => code === 5);
  const lowered = outcomes.filter(({ code }) => code !== 5);
  return {
    lowered: lowered.length,
    loweredBy: sizeOf(lowered.map(({ recorded }) => recorded)),
    daysToLower: median(lowered.map(({ days }) => days)),
    raised: raised.length,
    raisedBy: sizeOf(raised.map(({ recorded }) => recorded)),
    daysToRaise: median(raised.map(({ days }) => days)),
  };
}

export const corrections: Report = {
  title: "SNAP corrected, and how fast",
  description:
    "SNAP outcomes of the period that changed a benefit. Dollars are monthly. Days are the median from the match's receipt to its outcome.",
  hasTotal: true,
  columns: [
    ...PLACE_COLUMNS.office,
    { key: "lowered", label: "Lowered or ended", type: "count" },
    { key: "loweredBy", label: "Lowered by", type: "money" },
    { key: "daysToLower", label: "Days to lower", type: "count" },
    { key: "raised", label: "Raised", type: "count" },
    { key: "raisedBy", label: "Raised by", type: "money" },
    { key: "daysToRaise", label: "Days to raise", type: "count" },
  ],
  async *rows(context) {
    const changed = (await snapOutcomes(context)).filter(({ recorded }) => recorded !== 0);
    yield withTotal(changed, ["office", ({ office }) => officeLabel(office)], correctionCells);
  },
};

function estimateCells(outcomes: readonly SnapOutcome[]): ReportRow["cells"] {
  const close = outcomes.filter(
    ({ recorded, expected }) => Math.abs(recorded! - expected!) <= CLOSE_ENOUGH,
  );
  return {
    compared: outcomes.length,
    close: close.length,
    shareClose: percent(close.length, outcomes.length),
    unchanged: outcomes.filter(
      (each) => each.recorded === 0 && Math.abs(each.expected!) > CLOSE_ENOUGH,
    ).length,
    estimated: sizeOf(outcomes.map(({ expected }) => expected)),
    recorded: sizeOf(outcomes.map(({ recorded }) => recorded)),
  };
}

export const estimates: Report = {
  title: "Estimates against outcomes",
  description:
    "Each SNAP outcome of the period beside the alert's last estimate, in monthly dollars either way. An outcome opens with the estimate filled in, so agreement also shows how seldom workers changed it.",
  hasTotal: true,
  columns: [
    { key: "source", label: "Source" },
    { key: "compared", label: "Outcomes compared", type: "count" },
    { key: "close", label: "Within $10", type: "count" },
    { key: "shareClose", label: "Share", type: "percent" },
    { key: "unchanged", label: "Expected, but no change", type: "count" },
    { key: "estimated", label: "Estimated", type: "money" },
    { key: "recorded", label: "Recorded", type: "money" },
  ],
  async *rows(context) {
    const compared = (await snapOutcomes(context)).filter(
      ({ recorded, expected }) => recorded !== null && expected !== null,
    );
    yield withTotal(compared, ["source", ({ source }) => sourceLabel(source)], estimateCells);
  },
};
