import type { ReactNode } from "react";
import { FollowUps } from "@/components/partners/quarters/follow-ups";
import { Card } from "@/components/ui/card";
import { DueDay } from "@/components/ui/due-day";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { Table, Td, Th } from "@/components/ui/table";
import { describeProgress } from "@/lib/core/rules/save/steps";
import { formatDate } from "@/lib/core/values/day";
import { quartersUrl, saveUrl } from "@/lib/core/values/urls";
import { MOST_LISTED, type NoncitizenWork } from "@/lib/partners/noncitizens/view-noncitizens";

function PersonCell({ href, name }: { href: string; name: string }): ReactNode {
  return (
    <Td>
      <Link className="font-medium link" href={href}>
        {name}
      </Link>
    </Td>
  );
}

function cutShort(rows: readonly unknown[]): string | false {
  return rows.length === MOST_LISTED && `The ${MOST_LISTED} most urgent are shown.`;
}

export function NoncitizensView({ checks, referrals, today }: NoncitizenWork): ReactNode {
  return (
    <>
      <PageHeader
        title="Noncitizens"
        description="Verifications under way. Benefits must not be delayed, cut or ended while SAVE has not answered."
      />
      <Card flush title="SAVE" description={cutShort(checks)}>
        {checks.length === 0 ? (
          <EmptyState title="No verification is under way">
            Start one with Request SAVE on a case.
          </EmptyState>
        ) : (
          <Table
            label="SAVE verifications"
            head={
              <>
                <Th>Person</Th>
                <Th>Where it stands</Th>
                <Th>Step due</Th>
                <Th>Reasonable opportunity ends</Th>
              </>
            }
          >
            {checks.map((check) => (
              <tr key={check.personId}>
                <PersonCell href={saveUrl(check.personId)} name={check.name} />
                <Td>{describeProgress(check)}</Td>
                <Td>{check.dueOn && <DueDay day={check.dueOn} today={today} />}</Td>
                <Td>{check.periodEndsOn && <DueDay day={check.periodEndsOn} today={today} />}</Td>
              </tr>
            ))}
          </Table>
        )}
      </Card>
      <Card flush title="40 quarters referred to SSA" description={cutShort(referrals)}>
        {referrals.length === 0 ? (
          <EmptyState title="No referral is open">
            The worksheet is on each person&apos;s page.
          </EmptyState>
        ) : (
          <Table
            label="Referrals"
            head={
              <>
                <Th>Person</Th>
                <Th>Referred</Th>
                <Th>Follow-ups</Th>
              </>
            }
          >
            {referrals.map((referral) => (
              <tr key={referral.id}>
                <PersonCell href={quartersUrl(referral.personId)} name={referral.name} />
                <Td nowrap>{formatDate(referral.decidedOn)}</Td>
                <Td>
                  <FollowUps referral={referral} today={today} canEdit />
                </Td>
              </tr>
            ))}
          </Table>
        )}
      </Card>
    </>
  );
}
