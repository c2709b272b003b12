import { memberOf } from "@/components/clients/case-matches/member-of";
import { stateMatchTab } from "@/components/clients/case-matches/state-match-tab";
import { TotalsCard } from "@/components/clients/case-matches/totals-card";
import { stateAssets } from "@/lib/core/exchanges/assets";

export const stateAssetsTab = stateMatchTab(stateAssets, (props) => (
  <TotalsCard title="Unearned income by tax year" member={memberOf(props)} match="state-assets" />
));
