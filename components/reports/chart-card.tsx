import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { BarChart } from "@/components/ui/charts/bar-chart";
import { Disclosure } from "@/components/ui/disclosure";
import type { ReportColumn } from "@/lib/reports/report";
import { ReportTable } from "./report-table";

export interface ChartRow {
  label: string;
  /** One for each series. */
  figures: { count: number; href?: string }[];
}

interface ChartCardProps {
  title: string;
  description: string;
  /** What the rows are. */
  heading: string;
  series: string[];
  rows: ChartRow[];
  linked: boolean;
  sideways?: boolean;
}

/** A chart of counts, and the table behind it. */
export function ChartCard({
  title,
  description,
  heading,
  series,
  rows,
  linked,
  sideways,
}: ChartCardProps): ReactNode {
  const columns = series.map((label, index): ReportColumn => ({
    key: String(index),
    label,
    type: "count",
  }));
  return (
    <Card title={title} description={description} className="break-inside-avoid">
      <BarChart
        counts
        sideways={sideways}
        series={series}
        rows={rows.map(({ label, figures }) => ({
          label,
          amounts: figures.map(({ count }) => count),
        }))}
      />
      <Disclosure title="Show the figures" className="mt-1 text-[13px]">
        <ReportTable
          label={title}
          columns={[{ key: "label", label: heading }, ...columns]}
          rows={rows.map(({ label, figures }) => ({
            cells: {
              label,
              ...Object.fromEntries(figures.map(({ count }, index) => [index, count])),
            },
            links: Object.fromEntries(
              figures.flatMap(({ href }, index) => (href ? [[index, href]] : [])),
            ),
          }))}
          linked={linked}
        />
      </Disclosure>
    </Card>
  );
}
