import type { ReactNode } from "react";
import type { PersonTab } from "@/components/clients/person-tab";
import { Card } from "@/components/ui/card";
import { DetailsList } from "@/components/ui/details-list";
import { PageHeader } from "@/components/ui/page-header";
import { PrintButton } from "@/components/ui/print-button";
import { currentRecords } from "@/lib/casework/people/benefit-titles";
import type { PersonView } from "@/lib/casework/people/view-person";
import { fullName } from "@/lib/core/rules/client";
import { formatDate } from "@/lib/core/values/day";
import { maskSsns } from "@/lib/core/values/ssn";
import { personUrl } from "@/lib/core/values/urls";
import { TitleIIClaim } from "./ssa/title-ii-claim";
import { TabContent } from "./tab-content";
import { titleIITab } from "./tabs/title-ii";

const ON_PAPER: PersonTab = {
  ...titleIITab,
  Actions: undefined,
  Content: ({ records }) =>
    currentRecords(records, "rsdi").map((record, index) => (
      <TitleIIClaim key={index} report record={record} />
    )),
};

export function TitleIIReport({
  view,
  printedBy,
}: {
  view: PersonView;
  printedBy: string;
}): ReactNode {
  const { person, cases, ssn, policy, today } = view;
  return (
    <div className="flex max-w-5xl flex-col gap-4 print:text-xs">
      <PageHeader
        title="Title II report"
        description={[policy.agencyName, `Made on ${formatDate(today)} by ${printedBy}`]
          .filter(Boolean)
          .join(" · ")}
        back={{ href: personUrl(person.id, titleIITab.id), label: fullName(person) }}
        actions={<PrintButton />}
      />
      <Card>
        <DetailsList
          inline
          details={[
            ["Name", fullName(person)],
            ["Born", formatDate(person.dob)],
            ["SSN", ssn && maskSsns(ssn)],
            ["Person ID", person.externalId],
            ["Case", cases.map((each) => each.caseNumber).join(", ")],
          ]}
        />
      </Card>
      <TabContent view={view} tab={ON_PAPER} />
      <p className="text-xs text-muted">
        Confidential information from the Social Security Administration. Use it only to decide
        eligibility and benefits, and keep it locked away or shred it.
      </p>
    </div>
  );
}
