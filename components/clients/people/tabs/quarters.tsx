import type { ReactNode } from "react";
import { RecordHistory } from "@/components/caseload/records/record-history";
import { exchangeTab } from "@/components/clients/exchange-tab";
import type { PersonTab, TabProps } from "@/components/clients/person-tab";
import { QuarterGrid } from "@/components/partners/quarters/quarter-grid";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { quarters } from "@/lib/core/exchanges/quarters";
import { LAST_YEAR } from "@/lib/core/exchanges/quarters/layout";
import { listedBySsa } from "@/lib/core/quarters/credits";
import type { JudgedQuarter } from "@/lib/core/quarters/vocabulary";
import { quartersUrl } from "@/lib/core/values/urls";
import { latestHistory } from "@/lib/partners/quarters/load-earners";

function QuartersTab({ records }: TabProps): ReactNode {
  const listed = [...listedBySsa(latestHistory(records))].map(
    ([quarter, { questionable, source }]): JudgedQuarter => {
      return { quarter, verdict: questionable ? "questionable" : "counts", reason: source };
    },
  );
  return (
    <>
      {listed.length > 0 && (
        <Card
          title="As SSA lists them"
          description={`The history ends with ${LAST_YEAR}. The worksheet drops quarters for benefits, and adds later ones.`}
        >
          <QuarterGrid label="Quarters of work" quarters={listed} />
        </Card>
      )}
      <RecordHistory records={records} subjectOf={() => ({ key: "", label: quarters.label })} />
    </>
  );
}

export const quartersTab: PersonTab = {
  ...exchangeTab(quarters, QuartersTab),
  Actions: ({ view }) => (
    <ButtonLink href={quartersUrl(view.person.id)}>40-quarters worksheet</ButtonLink>
  ),
};
