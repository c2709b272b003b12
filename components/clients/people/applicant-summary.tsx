import { Fragment, type ReactNode } from "react";
import { AmountCell } from "@/components/caseload/amount-cell";
import { PaperHeading } from "@/components/caseload/paper-heading";
import { programList } from "@/components/caseload/words";
import { type PersonTab, type TabProps, summaryOf } from "@/components/clients/person-tab";
import { Card } from "@/components/ui/card";
import { DetailsList } from "@/components/ui/details-list";
import { PageHeader } from "@/components/ui/page-header";
import { PrintButton } from "@/components/ui/print-button";
import { Table, Td, Th } from "@/components/ui/table";
import { monthlyBenefit } from "@/lib/casework/case-matches/monthly-benefit";
import type { PersonView } from "@/lib/casework/people/view-person";
import { budgeted, fullName } from "@/lib/core/rules/client";
import { headlineOf } from "@/lib/core/rules/headline";
import { INCOME_LABELS, type IncomeType } from "@/lib/core/rules/income-types";
import { STATUS_LABELS } from "@/lib/core/rules/programs";
import { distinct } from "@/lib/core/values/collections";
import { formatDate, formatMonth, monthOf } from "@/lib/core/values/day";
import { maskSsns } from "@/lib/core/values/ssn";
import { personUrl } from "@/lib/core/values/urls";
import { PERSON_TABS } from "./person-tabs";

const TITLE = "Applicant summary";

function Identity({ view: { person, cases, ssn } }: { view: PersonView }): ReactNode {
  const places = cases.map(({ caseNumber, programs, status }) => (
    <div key={caseNumber}>
      {caseNumber} · {programList(programs)} · {STATUS_LABELS[status]}
    </div>
  ));
  return (
    <Card>
      <DetailsList
        inline
        details={[
          ["Name", fullName(person)],
          ["Born", formatDate(person.dob)],
          ["SSN", ssn ? maskSsns(ssn) : "None, so nothing can be matched"],
          ["Person ID", person.externalId],
          [cases.length > 1 ? "Cases" : "Case", places],
        ]}
      />
    </Card>
  );
}

function Income({ view: { records, income, policy, today } }: { view: PersonView }): ReactNode {
  const month = monthOf(today);
  const rows = (Object.keys(INCOME_LABELS) as IncomeType[])
    .map((type) => ({
      type,
      reported: monthlyBenefit(records, type, month, policy),
      declared: budgeted(income, type, month),
    }))
    .filter(({ reported, declared }) => reported || declared);
  if (rows.length === 0) return null;
  return (
    <Card flush title={`Monthly income, ${formatMonth(month)}`} className="break-inside-avoid">
      <Table
        label="Monthly income"
        head={
          <>
            <Th>Kind</Th>
            <Th numeric>Latest from the exchanges</Th>
            <Th numeric>Budgeted in the case</Th>
          </>
        }
      >
        {rows.map(({ type, reported, declared }) => (
          <tr key={type}>
            <Th scope="row">{INCOME_LABELS[type]}</Th>
            <AmountCell amount={reported} />
            <AmountCell amount={declared} />
          </tr>
        ))}
      </Table>
    </Card>
  );
}

/** A tab's answer gives only the latest job or stay, and each of the others matters too. */
function otherReports({ view, records }: TabProps, answer: string | null): string[] {
  const events = records.filter(({ facts }) =>
    facts.some(({ type }) => type === "job" || type === "confinement"),
  );
  const lines = events.flatMap((record) => headlineOf([record], view.policy) ?? []);
  return distinct(lines).filter((line) => line !== answer);
}

function AnswerRow({ tab, ...props }: TabProps & { tab: PersonTab }): ReactNode {
  const { answer, cautions } = summaryOf(tab, props);
  return (
    <tr className="break-inside-avoid align-top">
      <Th scope="row" nowrap>
        {tab.label}
      </Th>
      <Td className="wrap-anywhere">
        {[answer, ...otherReports(props, answer)].map((line) => (
          <p key={line}>{line}</p>
        ))}
        {cautions.map((caution) => (
          <p key={caution} className="text-warning">
            <strong>Caution:</strong> {caution}
          </p>
        ))}
      </Td>
      <Td numeric nowrap>
        {formatDate(props.records[0]!.asOf)}
      </Td>
    </tr>
  );
}

/** All that the exchanges say, however small. A person's view never holds federal tax data. */
export function ApplicantSummary({ view }: { view: PersonView }): ReactNode {
  const tabs = PERSON_TABS.map((tab) => ({ tab, records: view.records.filter(tab.holds) }));
  const answered = tabs.filter(({ records }) => records.length > 0);
  const silent = tabs.filter(({ records }) => records.length === 0).map(({ tab }) => tab.label);
  return (
    <div className="flex max-w-5xl flex-col gap-4 print:gap-3 print:text-xs">
      <div className="print:hidden">
        <PageHeader
          title={TITLE}
          description="All that the exchanges say about this person, with no thresholds."
          back={{ href: personUrl(view.person.id), label: fullName(view.person) }}
          actions={<PrintButton />}
        />
      </div>
      <PaperHeading title={TITLE} />
      <Identity view={view} />
      <Card flush title="What the exchanges say">
        {answered.length > 0 && (
          <Table
            label="Each exchange's answer"
            head={
              <>
                <Th>Exchange</Th>
                <Th>Answer</Th>
                <Th numeric>Latest record</Th>
              </>
            }
          >
            {answered.map((each) => (
              <AnswerRow key={each.tab.id} view={view} {...each} />
            ))}
          </Table>
        )}
        {silent.length > 0 && (
          <p className="border-t border-line px-4 py-2 text-muted">
            Nothing received: {silent.join(", ")}.
          </p>
        )}
      </Card>
      <Income view={view} />
      {answered.map(({ tab, records }) => (
        <Fragment key={tab.id}>
          {tab.Details && <tab.Details view={view} records={records} />}
        </Fragment>
      ))}
    </div>
  );
}
