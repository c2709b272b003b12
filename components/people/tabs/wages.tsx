import { CaseMatchLinks } from "@/components/case-matches/case-match-links";
import { memberOf } from "@/components/case-matches/member-of";
import { stateMatchTab } from "@/components/case-matches/state-match-tab";
import { TotalsCard } from "@/components/case-matches/totals-card";
import { wage } from "@/lib/core/exchanges/wage";
import type { PersonTab } from "../person-tab";

export const wagesTab: PersonTab = {
  ...stateMatchTab(wage, (props) => (
    <TotalsCard title="Wages by quarter" member={memberOf(props)} match="wage" />
  )),
  Actions: ({ view }) => <CaseMatchLinks view={view} match="wages" />,
};
