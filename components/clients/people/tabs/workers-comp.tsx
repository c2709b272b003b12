import { AwardsCard } from "@/components/clients/case-matches/awards-card";
import { stateMatchTab } from "@/components/clients/case-matches/state-match-tab";
import { workersComp } from "@/lib/core/exchanges/workers-comp";

export const workersCompTab = stateMatchTab(workersComp, (props) => (
  <AwardsCard {...props} income="workers-comp" />
));
