import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { PrintButton } from "@/components/ui/print-button";
import { Table, Td, Th } from "@/components/ui/table";
import type { CaseView } from "@/lib/caseload/view-case";
import { PVS_INCOMES } from "@/lib/casework/case-matches/pvs-months";
import type { CasePvs, MemberPvs } from "@/lib/casework/case-matches/view-case-pvs";
import { INCOME_LABELS } from "@/lib/core/rules/income-types";
import { STATUS_LABELS } from "@/lib/core/rules/programs";
import { formatDate } from "@/lib/core/values/day";
import { maskSsns } from "@/lib/core/values/ssn";
import { personUrl } from "@/lib/core/values/urls";
import { AbstractFrame } from "./abstract-frame";
import { CheckClaimCard } from "./check-claim-card";
import { PvsMonthsCard } from "./pvs-months-card";
import { SocialSecurityCard } from "./social-security-card";

interface PvsScreenProps {
  view: CaseView;
  pvs: CasePvs;
}

function matched({ socialSecurity, claims }: MemberPvs, income: string): boolean {
  if (income === "rsdi") return Boolean(socialSecurity?.claims.length);
  return claims.some((claim) => claim.income === income);
}

function Matches({ view, pvs: { members, lastFileOn } }: PvsScreenProps): ReactNode {
  return (
    <Card
      flush
      title="Who matched"
      description={
        lastFileOn
          ? `The latest PVS file was received on ${formatDate(lastFileOn)}.`
          : "No PVS file has been received."
      }
      actions={<PrintButton />}
    >
      <Table
        label="Members and their matches"
        head={
          <>
            <Th>Member</Th>
            <Th>Born</Th>
            <Th>SSN</Th>
            {PVS_INCOMES.map((income) => (
              <Th key={income}>{INCOME_LABELS[income]}</Th>
            ))}
          </>
        }
      >
        {view.members.flatMap(({ person, status }) =>
          members
            .filter((member) => member.personId === person.id)
            .map((member) => (
              <tr key={person.id} className="print:*:py-1">
                <Th scope="row">
                  <Link className="link print:text-ink" href={personUrl(person.id)}>
                    {member.name}
                  </Link>{" "}
                  {status !== "active" && <Badge>{STATUS_LABELS[status]}</Badge>}
                </Th>
                <Td nowrap>{formatDate(person.dob)}</Td>
                <Td className="tabular-nums">
                  {person.ssnLastFour ? `•••-••-${person.ssnLastFour}` : "None to match"}{" "}
                  {person.ssnNeverIssued && <Badge tone="warning">Never issued</Badge>}
                </Td>
                {PVS_INCOMES.map((income) => (
                  <Td key={income} nowrap>
                    {matched(member, income) ? (
                      <Badge tone="info">Matched</Badge>
                    ) : (
                      <span className="text-muted">No match</span>
                    )}
                  </Td>
                ))}
              </tr>
            )),
        )}
      </Table>
    </Card>
  );
}

export function PvsScreen({ view, pvs }: PvsScreenProps): ReactNode {
  const { members, months } = pvs;
  const cautions = members.flatMap(({ name, prompts, doubt }) =>
    [...prompts, ...(doubt ? [maskSsns(doubt)] : [])].map((text) => ({ name, text })),
  );
  return (
    <AbstractFrame view={view} match="pvs" title="PVS abstract">
      {cautions.map(({ name, text }, index) => (
        <Notice key={index} tone="warning" title={name}>
          {text}
        </Notice>
      ))}
      <Matches view={view} pvs={pvs} />
      <PvsMonthsCard {...months} />
      {members.map(
        ({ personId, name, socialSecurity }) =>
          socialSecurity && (
            <SocialSecurityCard key={personId} benefit={socialSecurity} name={name} />
          ),
      )}
      {members.flatMap(({ personId, name, claims }) =>
        claims.map((claim) => (
          <CheckClaimCard key={personId + claim.income} claim={claim} name={name} />
        )),
      )}
    </AbstractFrame>
  );
}
