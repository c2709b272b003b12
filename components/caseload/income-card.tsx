import { Wallet } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Table, Td, Th } from "@/components/ui/table";
import type { IncomeSummary, PersonSummary } from "@/lib/caseload/person-summary";
import { listName } from "@/lib/core/rules/client";
import { INCOME_LABELS } from "@/lib/core/rules/income-types";
import { type Day, formatMonth, monthOf, overlaps, periodOfMonth } from "@/lib/core/values/day";
import { formatMoney, sum } from "@/lib/core/values/money";
import { AddIncomeDialog, IncomeRowDialogs } from "./income-dialogs";
import { ActionsCell, ActionsHeading } from "./row-actions";
import { describePeriod } from "./words";

interface IncomeCardProps {
  /** One person, or a household. */
  people: readonly PersonSummary[];
  today: Day;
  canEdit: boolean;
}

interface Line {
  person: PersonSummary;
  income: IncomeSummary;
}

/** The total follows the rows that it adds up. Income of other months comes below it. */
function IncomeTable({ people, today, canEdit }: IncomeCardProps): ReactNode {
  const month = monthOf(today);
  const lines = people.flatMap((person) => person.income.map((income) => ({ person, income })));
  const counts = ({ income }: Line): boolean => overlaps(income, periodOfMonth(month));
  const counted = lines.filter(counts);
  const others = lines
    .filter((line) => !counts(line))
    .sort((a, b) => b.income.start.localeCompare(a.income.start));
  const namesPeople = people.length > 1;

  function row(line: Line): ReactNode {
    const { person, income } = line;
    return (
      <tr key={income.id} className={counts(line) ? undefined : "text-muted"}>
        {namesPeople && <Td>{listName(person)}</Td>}
        <Td>
          {INCOME_LABELS[income.type]}
          <div className="text-xs wrap-anywhere text-muted">
            {[income.payer, income.maskedPayerId].filter(Boolean).join(" · ")}
          </div>
        </Td>
        <Td>
          <span className="mr-1">{describePeriod(income)}</span>{" "}
          {!counts(line) && <Badge>{income.start > today ? "Not started" : "Ended"}</Badge>}
        </Td>
        <Td numeric>{formatMoney(income.monthlyAmount)}</Td>
        {canEdit && (
          <ActionsCell>
            <IncomeRowDialogs person={person} income={income} />
          </ActionsCell>
        )}
      </tr>
    );
  }

  const head = (
    <>
      {namesPeople && <Th>Person</Th>}
      <Th>Income</Th>
      <Th>Dates</Th>
      <Th numeric>Monthly amount</Th>
      {canEdit && <ActionsHeading />}
    </>
  );
  return (
    <Table label="Budgeted income" head={head}>
      {counted.map(row)}
      <tr className="bg-canvas/70 font-semibold">
        <Th scope="row" colSpan={namesPeople ? 3 : 2} className="font-semibold">
          Total for {formatMonth(month)}
        </Th>
        <Td numeric>{formatMoney(sum(counted.map((line) => line.income.monthlyAmount)))}</Td>
        {canEdit && <ActionsCell />}
      </tr>
      {others.map(row)}
    </Table>
  );
}

export function IncomeCard(props: IncomeCardProps): ReactNode {
  const { people, canEdit } = props;
  return (
    <Card flush title="Budgeted income" actions={canEdit && <AddIncomeDialog people={people} />}>
      {people.some((person) => person.income.length > 0) ? (
        <IncomeTable {...props} />
      ) : (
        <EmptyState icon={Wallet} title="No income is budgeted">
          Income that a match finds will count as unreported.
        </EmptyState>
      )}
    </Card>
  );
}
