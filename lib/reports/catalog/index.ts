import type { Permission } from "@/lib/access/roles";
import type { Report } from "../report";
import { atRisk, corrections, estimates } from "./accuracy";
import { dispositions, matchesByWorker, outstanding } from "./alert-lists";
import { codebook, extract, extractSummary } from "./extract";
import { followUpCounts, followUps } from "./follow-ups";
import { moves } from "./moves";
import { alertYield, dollars } from "./results";
import { dispositionSummary, timeliness } from "./summaries";

/** These share the Payment accuracy page. */
const ACCURACY_REPORTS = {
  "at-risk-by-office": atRisk("office"),
  "at-risk-by-worker": atRisk("worker"),
  "at-risk-by-source": atRisk("source"),
  "at-risk-by-age": atRisk("age"),
  corrections,
  estimates,
};

/** By the name that `matchdesk export` and the URL use. */
export const REPORTS = {
  timeliness: timeliness("office", "Timeliness by office"),
  "timeliness-by-worker": timeliness("worker", "Timeliness by worker"),
  "matches-by-worker": matchesByWorker,
  "office-summary": dispositionSummary("worker", "Office summary"),
  "statewide-summary": dispositionSummary("office", "Statewide summary"),
  outstanding,
  dispositions,
  dollars,
  "follow-ups": followUps,
  "follow-up-counts": followUpCounts,
  yield: alertYield,
  moves,
  extract,
  "extract-summary": extractSummary,
  codebook,
  ...ACCURACY_REPORTS,
} satisfies Record<string, Report>;

export type ReportName = keyof typeof REPORTS;

export const REPORT_NAMES = Object.keys(REPORTS) as ReportName[];

export const LISTED_REPORTS = REPORT_NAMES.filter((name) => !(name in ACCURACY_REPORTS));

export function permissionFor(report: Report): Permission {
  return report.namesClients ? "reports.open" : "reports.view";
}
