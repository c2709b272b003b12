import clsx from "clsx";
import type { ReactNode } from "react";
import { PaperHeading } from "@/components/caseload/paper-heading";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { ActionButton } from "@/components/ui/form-dialog";
import { Link } from "@/components/ui/link";
import { PrintButton } from "@/components/ui/print-button";
import { Table, Td, Th } from "@/components/ui/table";
import type { CaseView } from "@/lib/caseload/view-case";
import type { MemberSheet, Recertification } from "@/lib/casework/case-story/view-recertification";
import { INCOME_LABELS } from "@/lib/core/rules/income-types";
import { type Day, ageOn, formatDate } from "@/lib/core/values/day";
import { formatDollars } from "@/lib/core/values/money";
import { alertUrl } from "@/lib/core/values/urls";
import { requestHouseholdAction } from "./actions";

function MemberRows({ member, today }: { member: MemberSheet; today: Day }): ReactNode {
  const { name, dob, ssaAnsweredOn, income, other } = member;
  const rows = [
    ...income.map(({ type, basis, matched, budgeted, differs }) => ({
      differs,
      cells: (
        <>
          <Td>
            {INCOME_LABELS[type]} {differs && <Badge tone="warning">Differs</Badge>}
          </Td>
          <Td className="text-muted">{basis ?? "No match covers it"}</Td>
          <Td numeric>{matched !== null && formatDollars(matched)}</Td>
          <Td numeric>{formatDollars(budgeted)}</Td>
        </>
      ),
    })),
    ...other.map(({ source, asOf, says }) => ({
      differs: false,
      cells: (
        <>
          <Td className="wrap-anywhere">{says}</Td>
          <Td colSpan={3} className="text-muted">
            {source}, {formatDate(asOf)}
          </Td>
        </>
      ),
    })),
  ];
  if (rows.length === 0)
    rows.push({
      differs: false,
      cells: (
        <Td colSpan={4} className="text-muted">
          No income is matched or budgeted.
        </Td>
      ),
    });
  return rows.map(({ differs, cells }, at) => (
    <tr key={at} className={clsx("align-top", differs && "*:[td]:bg-warning-soft/60")}>
      {at === 0 && (
        <Th scope="row" rowSpan={rows.length}>
          {name}, {ageOn(dob, today)}
          <span className="block text-xs font-normal text-muted">
            {ssaAnsweredOn
              ? `SSA answered ${formatDate(ssaAnsweredOn)}`
              : "No answer from SSA on file"}
          </span>
        </Th>
      )}
      {cells}
    </tr>
  ));
}

export function RecertificationSheet({
  view,
  sheet,
}: {
  view: CaseView;
  sheet: Recertification;
}): ReactNode {
  const { details, household, rights, today } = view;
  const { members, held, questions } = sheet;
  const head = (
    <>
      <Th>Member</Th>
      <Th>Fact</Th>
      <Th>From</Th>
      <Th numeric>Matched a month</Th>
      <Th numeric>Budgeted</Th>
    </>
  );
  return (
    <>
      <PaperHeading title="Recertification sheet">
        Case {details.number} · {household.name}
        {details.nextReview && ` · review due ${formatDate(details.nextReview)}`}
      </PaperHeading>
      <Card
        flush
        title="The latest facts against the budget"
        actions={
          <>
            {rights.canEdit && members.length > 0 && (
              <ActionButton
                action={requestHouseholdAction}
                hidden={{ caseId: details.id }}
                label="Ask SSA about everyone"
              />
            )}
            <PrintButton />
          </>
        }
      >
        <Table label="Each member's facts" head={head}>
          {members.map((member) => (
            <MemberRows key={member.personId} member={member} today={today} />
          ))}
        </Table>
      </Card>
      <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
        <Card title="What to ask at the interview">
          {questions.length === 0 && <p>The matches raise no question.</p>}
          <ol className="list-decimal space-y-2 pl-5 wrap-anywhere">
            {questions.map(({ about, proof }, at) => (
              <li key={at}>
                {about} {proof && <span className="block text-muted">Ask for: {proof}</span>}
              </li>
            ))}
          </ol>
        </Card>
        <Card title="Held leads">
          {held.length === 0 && <p>No lead is held for this review.</p>}
          <ul className="space-y-2 wrap-anywhere">
            {held.map(({ id, name, summary, sourceLabel, returnsOn }) => (
              <li key={id}>
                <Link className="link" href={alertUrl(id)}>
                  {name}
                </Link>
                : {summary}
                <span className="block text-muted">
                  {sourceLabel}, held until {formatDate(returnsOn!)}. Ask about it at the review,
                  and not before.
                </span>
              </li>
            ))}
          </ul>
        </Card>
      </div>
    </>
  );
}
