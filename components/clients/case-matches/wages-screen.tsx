import { Fragment, type ReactNode } from "react";
import { AmountCell } from "@/components/caseload/amount-cell";
import { WageHistory } from "@/components/caseload/wage-history";
import { programList } from "@/components/caseload/words";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { SelectField } from "@/components/ui/fields";
import { FilterForm } from "@/components/ui/filter-form";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { PrintButton } from "@/components/ui/print-button";
import { Table, Td, Th } from "@/components/ui/table";
import type { CaseView } from "@/lib/caseload/view-case";
import type { HouseholdWages, MemberWages } from "@/lib/casework/case-matches/household-wages";
import type { CaseWages } from "@/lib/casework/case-matches/view-case-wages";
import { household } from "@/lib/core/rules/findings/household";
import { formatMonth } from "@/lib/core/values/day";
import { formatDollars, sum, sumKnown } from "@/lib/core/values/money";
import { formatTerm, monthsOfTerm } from "@/lib/core/values/quarter";
import { maskSsns } from "@/lib/core/values/ssn";
import { personUrl } from "@/lib/core/values/urls";
import { AbstractFrame } from "./abstract-frame";
import { Payer } from "./payer";

function Verdict({ result, quarter }: HouseholdWages): ReactNode {
  if (!result) {
    return <>Nobody on aid had wages in {formatTerm(quarter)}.</>;
  }
  const limit = formatDollars(result.finding.threshold ?? 0);
  return (
    <>
      {household.sentence(result.finding, "The household")}{" "}
      <Badge tone={result.overLimit ? "warning" : "success"}>
        {result.overLimit ? "Reaches" : "Under"} the {limit} limit
      </Badge>
    </>
  );
}

function MemberRows({ personId, name, employers, months, leftOut }: MemberWages): ReactNode {
  const paid = sumKnown(employers.map(({ amount }) => amount));
  const budgeted = sum(months.map((month) => month.budgeted));
  if (paid === null && budgeted === 0) return null;
  return (
    <>
      <tr className="break-after-avoid font-medium">
        <Th scope="row">
          <Link className="link print:text-ink" href={personUrl(personId, "wage")}>
            {name}
          </Link>{" "}
          {leftOut && <Badge>Not counted: {leftOut.toLowerCase()}</Badge>}
        </Th>
        <AmountCell amount={paid} />
        <AmountCell amount={budgeted} />
        {leftOut ? <Td /> : <AmountCell amount={(paid ?? 0) - budgeted} />}
      </tr>
      {employers.map((total, index) => (
        <tr key={index} className="break-inside-avoid align-top">
          <Th scope="row" className="pl-8! wrap-anywhere">
            <Payer total={total} />
          </Th>
          <AmountCell amount={total.amount} />
          <Td colSpan={2} />
        </tr>
      ))}
    </>
  );
}

function ByMember({ members, history }: HouseholdWages): ReactNode {
  const { counted, budgeted } = history.at(-1)!;
  return (
    <Card flush title="By member and employer">
      <Table
        label="Wages by member and employer"
        head={
          <>
            <Th>Member and employer</Th>
            <Th numeric>Wages</Th>
            <Th numeric>Budgeted</Th>
            <Th numeric>Difference</Th>
          </>
        }
        foot={
          <>
            <Td>Counted for the household</Td>
            <AmountCell amount={counted} />
            <AmountCell amount={budgeted} />
            <AmountCell amount={(counted ?? 0) - budgeted} />
          </>
        }
      >
        {members.map((member) => (
          <MemberRows key={member.personId} {...member} />
        ))}
      </Table>
    </Card>
  );
}

function MonthsOnAid({ members, quarter }: HouseholdWages): ReactNode {
  return (
    <Card flush title="Months on aid, and wages budgeted" className="break-inside-avoid">
      <Table
        label="Months on aid"
        head={
          <>
            <Th>Member</Th>
            {monthsOfTerm(quarter).map((month) => (
              <Th key={month} colSpan={2} className="border-l border-line">
                {formatMonth(month)}
              </Th>
            ))}
          </>
        }
      >
        {members.map(({ personId, name, programs, months }) => (
          <tr key={personId} className="*:py-1.5">
            <Th scope="row">{name}</Th>
            {months.map(({ month, onAid, budgeted }) => (
              <Fragment key={month}>
                <Td className="border-l border-line">
                  {onAid ? programList(programs) : <span className="text-muted">Not on aid</span>}
                </Td>
                <AmountCell amount={budgeted || null} />
              </Fragment>
            ))}
          </tr>
        ))}
      </Table>
    </Card>
  );
}

export function WagesScreen({
  view,
  caseWages: { wages, quarters, doubts },
}: {
  view: CaseView;
  caseWages: CaseWages;
}): ReactNode {
  const title = `Quarterly wages${wages ? `, ${formatTerm(wages.quarter)}` : ""}`;
  return (
    <AbstractFrame view={view} match="wages" title={title}>
      {doubts.map((doubt) => (
        <Notice key={doubt} tone="warning">
          {maskSsns(doubt)}
        </Notice>
      ))}
      {wages ? (
        <>
          <Card>
            <div className="flex flex-wrap items-end justify-between gap-4">
              <p className="min-w-64 flex-1 self-center text-lg leading-snug print:text-sm">
                <Verdict {...wages} />
              </p>
              <FilterForm>
                <SelectField
                  name="quarter"
                  label="Quarter"
                  defaultValue={wages.quarter}
                  options={quarters.map((quarter) => [quarter, formatTerm(quarter)])}
                />
                <PrintButton />
              </FilterForm>
            </div>
          </Card>
          <ByMember {...wages} />
          <MonthsOnAid {...wages} />
          <WageHistory history={wages.history} />
        </>
      ) : (
        <Card>
          <EmptyState title="No wages reported">
            Wages appear here when the state&apos;s quarterly file lists a member of this case.
          </EmptyState>
        </Card>
      )}
    </AbstractFrame>
  );
}
