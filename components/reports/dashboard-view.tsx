import type { ReactNode } from "react";
import { FilterForm } from "@/components/ui/filter-form";
import { Stat } from "@/components/ui/stat";
import { can } from "@/lib/access/actor";
import { CLEARING_RULES } from "@/lib/core/rules/vocabulary";
import { type MeasureName, timelyOutOf } from "@/lib/reports/measures";
import { clearedUrl, figureUrl, percent } from "@/lib/reports/report";
import {
  type Dashboard,
  type Figures,
  type Named,
  TANF_CAP_PERCENT,
} from "@/lib/reports/view-dashboard";
import { ChartCard, type ChartRow } from "./chart-card";
import { FilterFields } from "./filter-fields";
import { formatCell } from "./report-table";
import { ReportsHeader } from "./reports-header";
import { RiskStats } from "./risk-stats";
import { WorkerTable } from "./worker-table";

type Props = Dashboard & { linked: boolean };

function figureOf(
  { context, counts }: Figures,
  measure: MeasureName,
): { count: number; href: string } {
  return { count: counts[measure] ?? 0, href: figureUrl(context, measure) };
}

function outOf(part: number, whole: number): string {
  return `${formatCell(part, "count")} of ${formatCell(whole, "count")}`;
}

function Headlines({ recent, tanf, linked }: Props): ReactNode {
  const {
    cleared = 0,
    raised = 0,
    overdue = 0,
    "overdue-unexcused": unexcused = 0,
  } = recent.counts;
  const [timely, all] = timelyOutOf(recent.counts);
  const { delayed = 0, "fell-due": fellDue = 0 } = tanf.counts;
  const opens = (measure: MeasureName, figures = recent): string | undefined =>
    linked ? figureOf(figures, measure).href : undefined;
  return (
    <div className="grid grid-cols-2 gap-3 md:grid-cols-3 xl:grid-cols-6">
      <Stat
        label="Overdue"
        value={unexcused}
        note="With no excuse"
        alarming={unexcused > 0}
        href={opens("overdue-unexcused")}
      />
      <Stat
        label="Overdue, excused"
        value={recent.counts["overdue-excused"] ?? 0}
        note="Waiting on a third party"
        href={opens("overdue-excused")}
      />
      <Stat
        label="Due soon"
        value={recent.counts["due-soon"] ?? 0}
        note={`Within ${recent.context.policy.dueSoonDays} days`}
        href={opens("due-soon")}
      />
      <Stat
        label="On time"
        value={formatCell(percent(timely, all), "percent")}
        note={`${outOf(timely, all)} in 90 days${overdue > 0 ? `, ${overdue} still overdue` : ""}`}
        href={opens("in-time")}
      />
      <Stat
        label="TANF delays"
        value={formatCell(percent(delayed, fellDue), "percent")}
        note={`${outOf(delayed, fellDue)}; the cap is ${TANF_CAP_PERCENT}%`}
        alarming={100 * delayed > TANF_CAP_PERCENT * fellDue}
        href={opens("delayed", tanf)}
      />
      <Stat
        label="Cleared by rule"
        value={formatCell(percent(cleared, cleared + raised), "percent")}
        note={`${outOf(cleared, cleared + raised)} in 90 days`}
        href={linked ? clearedUrl(recent.context) : undefined}
      />
    </div>
  );
}

function Charts({ recent, ages, weeksAhead, weeks, clearedByRule, linked }: Props): ReactNode {
  const rowOf = ({ label, measure }: Named): ChartRow => ({
    label,
    figures: [figureOf(recent, measure)],
  });
  return (
    <div className="grid items-start gap-4 lg:grid-cols-2">
      <ChartCard
        title="Falling due"
        description="Alerts to complete, to the end of the clock."
        heading="When"
        series={["Alerts"]}
        rows={[rowOf({ label: "Overdue", measure: "overdue" }), ...weeksAhead.map(rowOf)]}
        linked={linked}
      />
      <ChartCard
        title="Open alerts by age"
        description="Days since the match was received."
        heading="Age"
        series={["Open"]}
        rows={ages.map(rowOf)}
        linked={linked}
      />
      <ChartCard
        title="In and out"
        description="Alerts raised and completed, by the last day of each week."
        heading="Week ending"
        series={["Raised", "Completed"]}
        rows={weeks.map((week) => ({
          label: week.label,
          figures: [figureOf(week, "raised"), figureOf(week, "completed")],
        }))}
        linked={linked}
      />
      <ChartCard
        title="What the rules cleared"
        description="Results of the last 90 days that needed no worker."
        heading="Rule"
        sideways
        series={["Cleared"]}
        rows={clearedByRule.map(({ rule, count }) => ({
          label: CLEARING_RULES[rule].label,
          figures: [{ count, href: clearedUrl(recent.context, { rule }) }],
        }))}
        linked={linked}
      />
    </div>
  );
}

export function DashboardView(dashboard: Dashboard): ReactNode {
  const { context } = dashboard.recent;
  const props = { ...dashboard, linked: can(context.actor, "reports.open") };
  return (
    <>
      <ReportsHeader actor={context.actor} current="dashboard" />
      <FilterForm>
        <FilterFields context={context} />
      </FilterForm>
      <Headlines {...props} />
      <RiskStats {...dashboard.recent} />
      <WorkerTable {...props} />
      <Charts {...props} />
    </>
  );
}
