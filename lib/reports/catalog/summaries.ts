import { DISPOSITIONS, type DispositionCode } from "@/lib/core/rules/dispositions";
import { timelyOutOf } from "@/lib/reports/measures";
import { countAlerts, countCleared, totalOf, withEveryone } from "../count-alerts";
import type { MeasureName } from "../measures";
import {
  PLACE_COLUMNS,
  type Report,
  type ReportColumn,
  clearedUrl,
  countRow,
  percent,
} from "../report";

type By = keyof typeof PLACE_COLUMNS;

function groupingOf(by: By): By[] {
  return by === "worker" ? ["office", "worker"] : ["office"];
}

const CODES = Object.keys(DISPOSITIONS).map(Number);

/** Short enough to head a column. */
const HEADINGS: Record<DispositionCode, string> = {
  1: "Already reported",
  2: "Closed by the match",
  3: "Closed otherwise",
  4: "Lowered",
  5: "Raised",
  6: "Income excluded",
  7: "Wrong match",
  8: "No effect",
  9: "Did not cooperate",
  10: "Could not verify",
  11: "Record corrected",
};

const BY_CODE: Record<string, MeasureName> = {
  matches: "raised",
  ...Object.fromEntries(CODES.map((code) => [`code${code}`, `code:${code}` as const])),
  noOutcome: "raised-undecided",
};

/** Maryland's office and statewide summaries, for any source. */
export function dispositionSummary(by: By, title: string): Report {
  return {
    title,
    description: `Alerts raised in the period, by ${by} and disposition. An alert whose programs got different codes counts under each.`,
    hasTotal: true,
    columns: [
      ...PLACE_COLUMNS[by],
      { key: "matches", label: "Matches", type: "count" },
      ...CODES.map((code): ReportColumn => ({
        key: `code${code}`,
        label: `${HEADINGS[code as DispositionCode]} (${code})`,
        type: "count",
      })),
      { key: "noOutcome", label: "None yet", type: "count" },
    ],
    async *rows(context) {
      const rows = withEveryone(
        context,
        by,
        await countAlerts(context, Object.values(BY_CODE), groupingOf(by)),
      );
      yield [...rows, totalOf(rows)].map((row) => countRow(context, row, BY_CODE));
    },
  };
}

const FLOW = {
  carriedIn: "carried-in",
  raised: "raised",
  reopened: "reopened",
  onTime: "on-time",
  lateExcused: "late-excused",
  lateUnexcused: "late-unexcused",
  held: "held",
  carriedOut: "carried-out",
} satisfies Record<string, MeasureName>;

const FLOW_LABELS = {
  carriedIn: "Carried in",
  received: "Received",
  cleared: "Cleared by rule",
  raised: "Alerts raised",
  reopened: "Reopened",
  onTime: "On time",
  lateExcused: "Late, excused",
  lateUnexcused: "Late, no excuse",
  held: "Held",
  carriedOut: "Carried out",
};

export function timeliness(by: By, title: string): Report {
  return {
    title,
    description:
      "What came in and what became of it. Received is what the rules cleared plus the alerts raised. Carried in, raised and reopened add up to on time, late, held and carried out. The share is of all that was completed or is still overdue.",
    hasTotal: true,
    columns: [
      ...PLACE_COLUMNS[by],
      ...Object.entries(FLOW_LABELS).map(([key, label]): ReportColumn => ({
        key,
        label,
        type: "count",
      })),
      { key: "shareOnTime", label: "Share of the completed", type: "percent", onlyInData: true },
      { key: "stillOverdue", label: "Still overdue", type: "count" },
      { key: "shareTimely", label: "Share on time", type: "percent" },
    ],
    async *rows(context) {
      const counted = await Promise.all([
        countAlerts(
          context,
          [...Object.values(FLOW), "completed", "in-time", "overdue"],
          groupingOf(by),
        ),
        countCleared(context, groupingOf(by)),
      ]);
      const rows = withEveryone(context, by, counted.flat());
      yield [...rows, totalOf(rows)].map((row) => {
        const { cleared = 0, raised = 0, completed = 0, "in-time": inTime = 0 } = row.counts;
        const { cells, links } = countRow(context, row, { ...FLOW, stillOverdue: "overdue" });
        return {
          cells: {
            ...cells,
            cleared,
            received: cleared + raised,
            shareOnTime: percent(inTime, completed),
            shareTimely: percent(...timelyOutOf(row.counts)),
          },
          links: { ...links, cleared: clearedUrl(context, row.group) },
        };
      });
    },
  };
}
