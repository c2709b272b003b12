import clsx from "clsx";
import type { ReactNode } from "react";
import { Table, Td, Th } from "@/components/ui/table";
import type { Calculation } from "@/lib/core/snap/calculation";
import type { Estimate } from "@/lib/core/snap/estimate";
import { type Cents, formatDollars } from "@/lib/core/values/money";

type Line = [label: string, value: (side: Calculation) => Cents | null, isTotal?: boolean];

const LINES: Line[] = [
  ["Earned income", ({ earned }) => earned],
  ["Unearned income", ({ unearned }) => unearned],
  ["Gross income", ({ gross }) => gross, true],
  ["Less 20% of earnings", ({ earnedDeduction }) => earnedDeduction],
  ["Less the standard deduction", ({ standardDeduction }) => standardDeduction],
  ["Less medical, care and child support", ({ otherDeductions }) => otherDeductions],
  ["Less the shelter deduction", ({ shelterDeduction }) => shelterDeduction],
  ["Net income", ({ net }) => net, true],
  ["Gross income limit", ({ grossLimit }) => grossLimit],
  ["Net income limit", ({ netLimit }) => netLimit],
  ["Maximum benefit", ({ maximum }) => maximum],
  ["Less 30% of net income", ({ contribution }) => contribution],
];

function benefitCell({ benefit, fails, maximum, contribution }: Calculation): string {
  if (fails) return `$0, over the ${fails} limit`;
  return (
    formatDollars(benefit) + (benefit > Math.max(0, maximum - contribution) ? ", the minimum" : "")
  );
}

export function CalculationTable({
  estimate: { before, after },
}: {
  estimate: Estimate;
}): ReactNode {
  const row = (label: string, [now, then]: string[], isTotal = false): ReactNode => (
    <tr
      key={label}
      className={clsx("*:py-1!", isTotal && "font-semibold", now !== then && "bg-warning-soft/60")}
    >
      <Th scope="row" className={isTotal ? "font-semibold" : "font-normal!"}>
        {label}
      </Th>
      <Td numeric>{now}</Td>
      <Td numeric>{then}</Td>
    </tr>
  );
  const head = (
    <>
      <Th>A month</Th>
      <Th numeric>As budgeted</Th>
      <Th numeric>With the match</Th>
    </>
  );
  return (
    <Table label="The SNAP calculation" head={head}>
      {row("Household size", [String(before.size), String(after.size)])}
      {LINES.filter(([, value, isTotal]) => isTotal || value(before) || value(after)).map(
        ([label, value, isTotal]) =>
          row(
            label,
            [value(before), value(after)].map((cents) =>
              cents === null ? "None" : formatDollars(cents),
            ),
            isTotal,
          ),
      )}
      {row("Benefit", [before, after].map(benefitCell), true)}
    </Table>
  );
}
