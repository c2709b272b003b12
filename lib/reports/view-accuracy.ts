import { z } from "zod";
import type { Actor } from "@/lib/access/actor";
import { RISK_GROUPINGS, type RiskGrouping } from "./catalog/accuracy";
import { countAtRisk, totalOf } from "./count-alerts";
import { narrowed } from "./report-context";
import type { Figures } from "./view-dashboard";
import { type ReportView, viewReport } from "./view-report";

export interface Accuracy {
  by: RiskGrouping;
  totals: Figures;
  atRisk: ReportView;
  corrections: ReportView;
  estimates: ReportView;
}

const grouping = z.enum(Object.keys(RISK_GROUPINGS) as RiskGrouping[]).catch("office");

export async function viewAccuracy(
  actor: Actor,
  query: Record<string, unknown>,
): Promise<Accuracy> {
  const by = grouping.parse(query.by);
  const atRisk = await viewReport(actor, `at-risk-by-${by}`, query);
  const { today } = atRisk.context;
  const context = narrowed(atRisk.context, { from: today, to: today });
  const [counted, corrections, estimates] = await Promise.all([
    countAtRisk(context),
    viewReport(actor, "corrections", query),
    viewReport(actor, "estimates", query),
  ]);
  return {
    by,
    totals: { context, counts: totalOf(counted).counts },
    atRisk,
    corrections,
    estimates,
  };
}
