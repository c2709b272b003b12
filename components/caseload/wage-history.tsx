import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { BarChart } from "@/components/ui/charts/bar-chart";
import { Table, Th } from "@/components/ui/table";
import type { QuarterTotal } from "@/lib/casework/case-matches/household-wages";
import { formatTerm } from "@/lib/core/values/quarter";
import { AmountCell } from "./amount-cell";

const SERIES = [
  ["counted", "Wages"],
  ["budgeted", "Budgeted"],
  ["leftOut", "Not counted"],
] as const;

export function WageHistory({
  history,
  actions,
}: {
  history: QuarterTotal[];
  actions?: ReactNode;
}): ReactNode {
  const anyLeftOut = history.some(({ leftOut }) => leftOut !== null);
  const series = anyLeftOut ? SERIES : SERIES.slice(0, 2);
  return (
    <Card
      flush
      className="break-inside-avoid"
      title="This quarter and the four before it"
      description={
        anyLeftOut && "Wages of students under 18, and of members not on aid then, are not counted."
      }
      actions={actions}
    >
      <div className="px-4 print:[&_.recharts-wrapper>div]:max-w-full print:[&_svg]:size-full">
        <BarChart
          series={series.map(([, label]) => label)}
          rows={history.map((total) => ({
            label: formatTerm(total.quarter),
            amounts: series.map(([key]) => total[key]),
          }))}
        />
      </div>
      <Table
        label="The household's wages and budget, by quarter"
        head={
          <>
            <Th>Quarter</Th>
            {history.map(({ quarter }) => (
              <Th key={quarter} numeric className="pl-0!">
                {formatTerm(quarter)}
              </Th>
            ))}
          </>
        }
      >
        {series.map(([key, label]) => (
          <tr key={key} className="*:py-1.5">
            <Th scope="row" nowrap>
              {label}
            </Th>
            {history.map((total) => (
              <AmountCell key={total.quarter} amount={total[key]} className="pl-0!" />
            ))}
          </tr>
        ))}
      </Table>
    </Card>
  );
}
