import type { ReactNode } from "react";
import { AmountCell } from "@/components/caseload/amount-cell";
import { Card } from "@/components/ui/card";
import { DetailsList } from "@/components/ui/details-list";
import { Table, Td, Th } from "@/components/ui/table";
import type { Check, CheckClaim } from "@/lib/casework/case-matches/check-claims";
import { INCOME_LABELS } from "@/lib/core/rules/income-types";
import { formatDate } from "@/lib/core/values/day";
import { type Cents, formatMoney } from "@/lib/core/values/money";
import { maskSsns } from "@/lib/core/values/ssn";

function given(amount: Cents | null): string {
  return amount === null ? "Not given" : formatMoney(amount);
}

function Checks({ checks, label }: { checks: Check[]; label: string }): ReactNode {
  const hasWeeks = checks.some((check) => check.weeksEnding.length > 0);
  const hasStatus = checks.some((check) => check.status);
  return (
    <Table
      label={label}
      head={
        <>
          <Th>Issued</Th>
          <Th>Check</Th>
          {hasWeeks && <Th>For weeks ending</Th>}
          {hasStatus && <Th>Status</Th>}
          <Th numeric>Earnings reported</Th>
          <Th numeric>Amount</Th>
        </>
      }
    >
      {checks.map((check, index) => (
        <tr key={index} className="break-inside-avoid *:py-1.5 print:*:py-1">
          <Td nowrap>{formatDate(check.issuedOn)}</Td>
          <Td className="tabular-nums">
            {maskSsns(check.number ?? "No number")}{" "}
            {check.parts.length > 1 && (
              <span className="text-xs text-muted">
                split: {check.parts.map(formatMoney).join(" + ")}
              </span>
            )}
          </Td>
          {hasWeeks && <Td>{check.weeksEnding.map(formatDate).join(" and ")}</Td>}
          {hasStatus && <Td className="wrap-anywhere">{maskSsns(check.status ?? "")}</Td>}
          <AmountCell amount={check.reportedEarnings} />
          <AmountCell amount={check.amount} className="font-medium" />
        </tr>
      ))}
    </Table>
  );
}

/** `name` is left out on the person's own page. */
export function CheckClaimCard({ claim, name }: { claim: CheckClaim; name?: string }): ReactNode {
  const title = [INCOME_LABELS[claim.income], name].filter(Boolean).join(": ");
  const { began, maximum, weeklyAmount, remaining } = claim;
  return (
    <Card flush title={title}>
      {(began ?? maximum ?? weeklyAmount ?? remaining) !== null && (
        <div className="break-before-avoid break-after-avoid px-4 pb-3">
          <DetailsList
            inline
            details={[
              ["Claim began", began && formatDate(began)],
              ["Maximum", given(maximum)],
              ["Weekly amount", given(weeklyAmount)],
              ["Remaining", given(remaining)],
            ]}
          />
        </div>
      )}
      <Checks checks={claim.checks} label={`Checks, ${title}`} />
    </Card>
  );
}
