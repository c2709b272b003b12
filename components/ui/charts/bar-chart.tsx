"use client";

import type { ReactNode } from "react";
import { Bar, CartesianGrid, BarChart as Chart, Tooltip, XAxis, YAxis } from "recharts";
import { formatDollars } from "@/lib/core/values/money";

const COLORS = ["var(--color-accent)", "var(--color-control)", "var(--color-warning)"];
const TICK = { fontSize: 12, fill: "var(--color-muted)" };
const AXIS = { tick: TICK, tickLine: false };
const LABELS = {
  ...AXIS,
  type: "category",
  dataKey: "label",
  stroke: "var(--color-control)",
} as const;
const FIGURES = { ...AXIS, type: "number", axisLine: false, allowDecimals: false } as const;
const USUAL_HEIGHT = 176;
const ROW_HEIGHT = 18;

export interface BarRow {
  label: string;
  /** One for each series. */
  amounts: (number | null)[];
}

interface BarChartProps {
  series: string[];
  rows: BarRow[];
  /** The amounts are counts, and not cents. */
  counts?: boolean;
  /** For labels too long to stand side by side. */
  sideways?: boolean;
}

/** A picture only: the caller puts the same figures in a table. */
export function BarChart({ series, rows, counts, sideways }: BarChartProps): ReactNode {
  const format = (amount: number): string =>
    counts ? amount.toLocaleString("en-US") : formatDollars(amount);
  const figures = { ...FIGURES, tickFormatter: format };
  return (
    <div aria-hidden>
      <div className="mb-2 flex flex-wrap gap-x-4 text-xs text-muted [print-color-adjust:exact]">
        {series.map((name, index) => (
          <span key={name} className="flex items-center gap-1.5">
            <span className="size-2.5 rounded-xs" style={{ background: COLORS[index] }} />
            {name}
          </span>
        ))}
      </div>
      <Chart
        responsive
        data={rows}
        layout={sideways ? "vertical" : "horizontal"}
        accessibilityLayer={false}
        barGap={2}
        className="w-full"
        style={{ height: Math.max(USUAL_HEIGHT, sideways ? (rows.length + 2) * ROW_HEIGHT : 0) }}
      >
        <CartesianGrid
          vertical={Boolean(sideways)}
          horizontal={!sideways}
          stroke="var(--color-line)"
        />
        <XAxis {...(sideways ? figures : LABELS)} />
        <YAxis {...(sideways ? { ...LABELS, width: 140, interval: 0 } : figures)} />
        <Tooltip
          cursor={{ fill: "var(--color-canvas)" }}
          formatter={(amount) => format(Number(amount))}
          itemStyle={{ color: "var(--color-ink)" }}
        />
        {series.map((name, index) => (
          <Bar
            key={name}
            name={name}
            dataKey={`amounts.${index}`}
            fill={COLORS[index]}
            radius={sideways ? [0, 2, 2, 0] : [2, 2, 0, 0]}
            maxBarSize={22}
            isAnimationActive={false}
          />
        ))}
      </Chart>
    </div>
  );
}
