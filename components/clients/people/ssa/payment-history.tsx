import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { MonthlyAmounts } from "@/components/ui/charts/monthly-amounts";
import { Table, Td, Th } from "@/components/ui/table";
import { paidByMonth, paymentRuns } from "@/lib/casework/people/payment-runs";
import { PAYMENT_KINDS, type Payment } from "@/lib/core/exchanges/sves/payment-history";
import { formatDate } from "@/lib/core/values/day";
import { type Cents, formatMoney } from "@/lib/core/values/money";

const MONTHS_CHARTED = 24;

interface PaymentHistoryProps<P extends Payment> {
  /** Names the tables apart from others on the page. */
  subject: string;
  description: string;
  /** Oldest first. */
  payments: P[];
  /** The amounts that SSA lists, under their headings. */
  listed: Record<string, (payment: P) => Cents>;
  chart?: boolean;
}

export function PaymentHistory<P extends Payment>(props: PaymentHistoryProps<P>): ReactNode {
  const { subject, description, payments, listed, chart = true } = props;
  if (payments.length === 0) return null;
  const months = paidByMonth(payments).slice(-MONTHS_CHARTED);
  return (
    <Card flush title="Months paid" description={description} className="break-inside-avoid">
      {chart && (
        <div className="px-4 pb-2">
          <MonthlyAmounts
            label={`${subject}, month by month`}
            series={["Paid in the month"]}
            rows={months.map(({ month, paid }) => ({ month, amounts: [paid] }))}
          />
        </div>
      )}
      <Table
        label={`${subject}, each change`}
        head={
          <>
            <Th>Paid in</Th>
            <Th>What</Th>
            {Object.keys(listed).map((heading) => (
              <Th key={heading} numeric>
                {heading}
              </Th>
            ))}
            <Th numeric>Paid each month</Th>
          </>
        }
      >
        {paymentRuns(payments).map((run, index) => (
          <tr key={index}>
            <Td nowrap>
              {formatDate(run.monthPaid)}
              {run.lastMonthPaid !== run.monthPaid && ` to ${formatDate(run.lastMonthPaid)}`}
            </Td>
            <Td>{PAYMENT_KINDS[run.kind].label}</Td>
            {Object.entries(listed).map(([heading, amountOf]) => (
              <Td key={heading} numeric>
                {formatMoney(amountOf(run))}
              </Td>
            ))}
            <Td numeric className="font-medium">
              {run.kind === "unconfirmed" ? "Not known" : formatMoney(run.paid)}
            </Td>
          </tr>
        ))}
      </Table>
    </Card>
  );
}
