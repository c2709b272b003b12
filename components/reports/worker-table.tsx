import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { type Counted, totalOf } from "@/lib/reports/count-alerts";
import { NOBODY } from "@/lib/reports/filter";
import { outlookOf } from "@/lib/reports/outlook";
import {
  PLACE_COLUMNS,
  type ReportColumn,
  type ReportRow,
  countRow,
  figureUrl,
} from "@/lib/reports/report";
import { type Dashboard, type Named, WEEKS_OF_PACE } from "@/lib/reports/view-dashboard";
import { ReportTable } from "./report-table";

const CURRENT_COUNTS: Named[] = [
  { label: "Open", measure: "open" },
  { label: "Overdue", measure: "overdue" },
  { label: "Due soon", measure: "due-soon" },
];

const OUTLOOKS = {
  "behind-now": "Behind now",
  "losing-ground": "Losing ground",
  "keeping-up": "Keeping up",
};

const MOST_ROWS = 100;

function mostBehind(workers: readonly Counted[]): Counted[] {
  const most = (measure: string, a: Counted, b: Counted): number =>
    (b.counts[measure] ?? 0) - (a.counts[measure] ?? 0);
  return workers
    .toSorted((a, b) => most("overdue", a, b) || most("open", a, b))
    .slice(0, MOST_ROWS);
}

export function WorkerTable({
  recent,
  workers,
  weeksAhead,
  stretchDays,
  pace,
  linked,
}: Dashboard & { linked: boolean }): ReactNode {
  const tooMany = workers.length > MOST_ROWS;
  const counted = [...CURRENT_COUNTS, ...weeksAhead];
  const measures = Object.fromEntries(counted.map(({ measure }) => [measure, measure]));

  function rowOf(row: Counted): ReportRow {
    const { group, counts } = row;
    const own = pace.workers.filter(
      (each) =>
        !group.worker || (each.group.worker === group.worker && each.group.office === group.office),
    );
    const { completed = 0, raised = 0 } = totalOf(own).counts;
    const weekly = completed / WEEKS_OF_PACE;
    const stretches = (7 * WEEKS_OF_PACE) / stretchDays;
    const ahead = outlookOf({
      overdue: counts["overdue-unexcused"] ?? 0,
      dueByStretch: weeksAhead.map(({ measure }) => counts[measure] ?? 0),
      completed: completed / stretches,
      raised: raised / stretches,
    });
    const outlook =
      ahead.state === "behind-by"
        ? `Behind ${weeksAhead[ahead.stretch]!.label.replace("By", "by")}`
        : OUTLOOKS[ahead.state];
    const { cells, links } = countRow(recent.context, row, measures);
    return {
      cells: {
        ...cells,
        pace: weekly,
        outlook: group.worker === NOBODY ? "Needs a worker" : outlook,
      },
      links: { ...links, pace: figureUrl(pace.context, "completed", group) },
    };
  }

  return (
    <Card
      flush
      title={tooMany ? `The ${MOST_ROWS} workers who are furthest behind` : "By worker"}
      description={`What falls due to the end of the clock, against what came in and was completed each week over the last ${WEEKS_OF_PACE}.${tooMany ? " The total is everyone's. Choose an office to see all of its workers." : ""}`}
    >
      <ReportTable
        label="Open alerts by worker"
        columns={[
          ...PLACE_COLUMNS.worker,
          ...counted.map(({ label, measure }): ReportColumn => ({
            key: measure,
            label,
            type: "count",
          })),
          { key: "pace", label: "Weekly pace", type: "count" },
          { key: "outlook", label: "Outlook" },
        ]}
        rows={[...(tooMany ? mostBehind(workers) : workers), totalOf(workers)].map(rowOf)}
        hasTotal
        linked={linked}
      />
    </Card>
  );
}
