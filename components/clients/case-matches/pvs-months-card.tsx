import { Fragment, type ReactNode } from "react";
import { AmountCell } from "@/components/caseload/amount-cell";
import { Card } from "@/components/ui/card";
import { Table, Th } from "@/components/ui/table";
import type { PvsMonths } from "@/lib/casework/case-matches/pvs-months";
import { INCOME_LABELS } from "@/lib/core/rules/income-types";
import { formatDate } from "@/lib/core/values/day";
import { sum, sumKnown } from "@/lib/core/values/money";

type Amounts = PvsMonths["rows"][number]["amounts"];

function withTotal(amounts: Amounts): Amounts {
  if (amounts.length < 2) return amounts;
  const paid = sumKnown(amounts.map((each) => each.paid));
  return [...amounts, { paid, budgeted: sum(amounts.map((each) => each.budgeted)) }];
}

export function PvsMonthsCard({ incomes, rows }: PvsMonths): ReactNode {
  if (incomes.length === 0 || rows.length === 0) return null;
  const labels = incomes.map((income) => INCOME_LABELS[income]);
  return (
    <Card
      flush
      className="break-inside-avoid"
      title="Totals by month"
      description="Checks count in the month of issue, so the latest month may not be complete. A dash means that no record covers the month."
    >
      <Table
        label="Paid and budgeted, by month"
        head={
          <>
            <Th className="align-bottom">Month</Th>
            {[...labels, ...(labels.length > 1 ? ["Total"] : [])].map((label) => (
              <Fragment key={label}>
                <Th numeric className="border-l border-line whitespace-normal">
                  <span className="block text-ink">{label}</span> Paid
                </Th>
                <Th numeric className="align-bottom">
                  <span className="sr-only">{label}</span> Budgeted
                </Th>
              </Fragment>
            ))}
          </>
        }
      >
        {rows.map(({ month, amounts }) => (
          <tr key={month} className="*:py-1.5 print:*:px-1.5 print:*:py-1">
            <Th scope="row" nowrap>
              {formatDate(month)}
            </Th>
            {withTotal(amounts).map(({ paid, budgeted }, index) => (
              <Fragment key={index}>
                <AmountCell amount={paid} className="border-l border-line font-medium" />
                <AmountCell amount={budgeted} />
              </Fragment>
            ))}
          </tr>
        ))}
      </Table>
    </Card>
  );
}
