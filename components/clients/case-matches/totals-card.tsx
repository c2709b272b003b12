import { Fragment, type ReactNode } from "react";
import { AmountCell } from "@/components/caseload/amount-cell";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Table, Td, Th } from "@/components/ui/table";
import { termsOf } from "@/lib/casework/case-matches/household-wages";
import { onAid } from "@/lib/core/rules/client";
import type { TotalFact } from "@/lib/core/rules/facts";
import { type Member, TOTALS_MATCHES, totalsOf } from "@/lib/core/rules/totals";
import { sum } from "@/lib/core/values/money";
import { formatTerm, periodOfTerm } from "@/lib/core/values/quarter";
import { Payer } from "./payer";

interface TotalsCardProps {
  title: string;
  member: Member;
  match: TotalFact["match"];
}

/** One person's wages or unearned income, by quarter or tax year. */
export function TotalsCard({ title, member, match }: TotalsCardProps): ReactNode {
  const terms = termsOf(member.records, match);
  if (terms.length === 0) return null;
  const rules = TOTALS_MATCHES[match];
  const quarterly = match === "wage";
  return (
    <Card flush title={title}>
      <Table
        label={title}
        head={
          <>
            <Th>{quarterly ? "Quarter and employer" : "Tax year and payer"}</Th>
            <Th>In the case</Th>
            <Th numeric>Amount</Th>
            {quarterly && <Th numeric>Budgeted</Th>}
          </>
        }
      >
        {terms.map((term) => {
          const totals = totalsOf(member, match, term).map(({ fact }) => fact);
          const aided = onAid(member.client.cases, periodOfTerm(term)).length > 0;
          return (
            <Fragment key={term}>
              <tr className="break-after-avoid bg-canvas/60 font-medium">
                <Th scope="row">{formatTerm(term)}</Th>
                <Td className="font-normal">{aided ? "On aid then" : "Not on aid then"}</Td>
                <AmountCell amount={sum(totals.map(({ amount }) => amount))} />
                {quarterly && <AmountCell amount={rules.budgeted(member.client, term)} />}
              </tr>
              {totals
                .toSorted((a, b) => b.amount - a.amount)
                .map((total, index) => {
                  const leftOut = rules.leftOut(total, member, [member]);
                  return (
                    <tr key={index} className="break-inside-avoid align-top">
                      <Th scope="row" className="pl-8! wrap-anywhere">
                        <Payer total={total} />
                      </Th>
                      <Td>{leftOut && <Badge>{leftOut}</Badge>}</Td>
                      <AmountCell amount={total.amount} />
                      {quarterly && <Td />}
                    </tr>
                  );
                })}
            </Fragment>
          );
        })}
      </Table>
    </Card>
  );
}
