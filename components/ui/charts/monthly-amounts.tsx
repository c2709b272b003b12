import type { ReactNode } from "react";
import { Disclosure } from "@/components/ui/disclosure";
import { Table, Td, Th } from "@/components/ui/table";
import { type Month, formatDate, formatMonth } from "@/lib/core/values/day";
import { type Cents, formatMoney } from "@/lib/core/values/money";
import { BarChart } from "./bar-chart";

interface MonthlyAmountsProps {
  label: string;
  series: string[];
  rows: { month: Month; amounts: (Cents | null)[] }[];
}

/** Amounts by month, as a chart with a table behind it. */
export function MonthlyAmounts({ label, series, rows }: MonthlyAmountsProps): ReactNode {
  const bars = rows.map(({ month, amounts }) => {
    return { label: formatDate(month).replace(/ \d\d/, " ’"), amounts };
  });
  return (
    <>
      <BarChart series={series} rows={bars} />
      <Disclosure title="Show as a table" className="text-[13px]">
        <Table
          label={label}
          head={
            <>
              <Th>Month</Th>
              {series.map((name) => (
                <Th key={name} numeric>
                  {name}
                </Th>
              ))}
            </>
          }
        >
          {rows.map(({ month, amounts }) => (
            <tr key={month}>
              <Td>{formatMonth(month)}</Td>
              {amounts.map((amount, index) => (
                <Td key={index} numeric>
                  {amount === null ? "Not known" : formatMoney(amount)}
                </Td>
              ))}
            </tr>
          ))}
        </Table>
      </Disclosure>
    </>
  );
}
