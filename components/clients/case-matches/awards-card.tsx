import type { ReactNode } from "react";
import { AmountCell } from "@/components/caseload/amount-cell";
import { describePeriod } from "@/components/caseload/words";
import type { TabProps } from "@/components/clients/person-tab";
import { Card } from "@/components/ui/card";
import { Table, Td, Th } from "@/components/ui/table";
import { monthlyBenefit } from "@/lib/casework/case-matches/monthly-benefit";
import { claimsOn } from "@/lib/core/rules/claims";
import { budgeted } from "@/lib/core/rules/client";
import { INCOME_LABELS, type IncomeType } from "@/lib/core/rules/income-types";
import { formatMonth, monthOf } from "@/lib/core/values/day";
import { formatDollars } from "@/lib/core/values/money";
import { maskSsns } from "@/lib/core/values/ssn";

/** Monthly awards that come with dates: veterans' benefits, federal pay, workers' compensation. */
export function AwardsCard({
  view,
  records,
  income,
}: TabProps & { income: IncomeType }): ReactNode {
  const month = monthOf(view.today);
  const paid = monthlyBenefit(records, income, month, view.policy);
  if (paid === null) return null;
  const inCase = budgeted(view.income, income, month);
  return (
    <Card
      flush
      className="break-inside-avoid"
      title={INCOME_LABELS[income]}
      description={`${formatDollars(paid)} for ${formatMonth(month)}. The case budgets ${inCase === 0 ? "none" : formatDollars(inCase)}.`}
    >
      <Table
        label={INCOME_LABELS[income]}
        head={
          <>
            <Th>Payer or award</Th>
            <Th>Dates</Th>
            <Th numeric>Monthly amount</Th>
          </>
        }
      >
        {claimsOn(records, income).map(({ fact: { role, period, amount } }, index) => (
          <tr key={index}>
            <Td className="wrap-anywhere">{maskSsns(role?.meaning ?? "")}</Td>
            <Td>{(period && describePeriod(period)) ?? "Not given"}</Td>
            <AmountCell amount={amount} />
          </tr>
        ))}
      </Table>
    </Card>
  );
}
