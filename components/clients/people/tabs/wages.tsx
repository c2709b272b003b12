import { CaseMatchLinks } from "@/components/clients/case-matches/case-match-links";
import { memberOf } from "@/components/clients/case-matches/member-of";
import { stateMatchTab } from "@/components/clients/case-matches/state-match-tab";
import { TotalsCard } from "@/components/clients/case-matches/totals-card";
import type { PersonTab } from "@/components/clients/person-tab";
import { wage } from "@/lib/core/exchanges/wage";

export const wagesTab: PersonTab = {
  ...stateMatchTab(wage, (props) => (
    <TotalsCard title="Wages by quarter" member={memberOf(props)} match="wage" />
  )),
  Actions: ({ view }) => <CaseMatchLinks view={view} match="wages" />,
};
