import type { ReactNode } from "react";
import { ProtectedBadge } from "@/components/caseload/badges";
import { CaseLink } from "@/components/caseload/case-link";
import { EditPersonDialog } from "@/components/caseload/edit-person-dialog";
import { MergeDialog } from "@/components/caseload/merge-dialog";
import { Ssn } from "@/components/caseload/ssn";
import { WhoLookedLink } from "@/components/caseload/who-looked-link";
import { programList } from "@/components/caseload/words";
import type { PersonTab } from "@/components/clients/person-tab";
import { AskSsaButtons, PersonRequests } from "@/components/partners/requests/person-requests";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { type Detail, DetailsList } from "@/components/ui/details-list";
import { PageHeader } from "@/components/ui/page-header";
import { Tabs } from "@/components/ui/tabs";
import { SEX_LABELS } from "@/lib/caseload/caseload-table";
import type { PersonView } from "@/lib/casework/people/view-person";
import { fullName } from "@/lib/core/rules/client";
import { STATUS_LABELS } from "@/lib/core/rules/programs";
import { ageOn, formatDate } from "@/lib/core/values/day";
import { personUrl } from "@/lib/core/values/urls";
import { Overview } from "./overview";
import { PERSON_TABS } from "./person-tabs";
import { TabContent } from "./tab-content";

function IdentityBar({ view }: { view: PersonView }): ReactNode {
  const { person, cases, canReveal, today } = view;
  const details: Detail[] = [
    ["Born", `${formatDate(person.dob)} (${ageOn(person.dob, today)})`],
    ["Sex", person.sex && SEX_LABELS[person.sex]],
    [
      "SSN",
      <Ssn
        key="ssn"
        personId={person.id}
        lastFour={person.ssnLastFour}
        neverIssued={person.ssnNeverIssued}
        canReveal={canReveal}
      />,
    ],
    ["Claim number", person.maskedClaimNumber],
    ["Person ID", person.externalId],
    ["Earlier IDs", view.formerIds.join(", ") || null],
    [
      cases.length > 1 ? "Cases" : "Case",
      cases.map((each) => (
        <div key={each.caseId}>
          <CaseLink number={each.caseNumber} inScope={each.inScope} />{" "}
          <span className="font-normal">
            {programList(each.programs)} · {STATUS_LABELS[each.status]}
          </span>
        </div>
      )),
    ],
  ];
  return (
    <Card>
      <DetailsList inline details={details} />
    </Card>
  );
}

interface PersonScreenProps {
  view: PersonView;
  tab?: PersonTab;
  /** Shown in place of any other tab. Tax data is never part of the view. */
  taxTab?: ReactNode;
}

export function PersonScreen({ view, tab, taxTab }: PersonScreenProps): ReactNode {
  const overview = !tab && !taxTab;
  const { person, canEdit, canLiftProtection } = view;
  // The overview's index lists the rest.
  const offered = PERSON_TABS.filter((each) => each === tab || view.records.some(each.holds));
  return (
    <>
      <PageHeader
        title={fullName(person)}
        status={
          <>
            {person.protected && <ProtectedBadge />}
            {person.student && <Badge>Student</Badge>}
          </>
        }
        actions={
          <>
            <WhoLookedLink personId={person.id} />
            {view.canMerge && <MergeDialog personId={person.id} />}
            {canEdit && (
              <>
                <EditPersonDialog {...{ person, canLiftProtection }} />
                <AskSsaButtons view={view} />
              </>
            )}
          </>
        }
      />
      <IdentityBar view={view} />
      <Tabs
        label="Exchanges"
        tabs={[
          { href: personUrl(person.id), label: "Overview", current: overview },
          ...offered.map(({ id, label }) => {
            return { href: personUrl(person.id, id), label, current: id === tab?.id };
          }),
          ...(view.seesTaxData
            ? [{ href: `${personUrl(person.id)}/tax`, label: "IRS and BEER", current: !!taxTab }]
            : []),
        ]}
      />
      {tab ? <TabContent view={view} tab={tab} /> : taxTab}
      {overview && <Overview view={view} />}
      {overview && <PersonRequests view={view} />}
    </>
  );
}
