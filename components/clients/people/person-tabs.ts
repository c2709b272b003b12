import type { PersonTab } from "@/components/clients/person-tab";
import { bendexTab } from "./tabs/bendex";
import { deathTab } from "./tabs/death";
import { disqualifiedTab } from "./tabs/disqualified";
import { medicareTab } from "./tabs/medicare";
import { newHireTab } from "./tabs/new-hire";
import { parisTab } from "./tabs/paris";
import { prisonerTab } from "./tabs/prisoner";
import { pvsTab } from "./tabs/pvs";
import { quartersTab } from "./tabs/quarters";
import { ssiTab } from "./tabs/ssi";
import { ssnTab } from "./tabs/ssn";
import { stateAssetsTab } from "./tabs/state-assets";
import { titleIITab } from "./tabs/title-ii";
import { wagesTab } from "./tabs/wages";
import { workersCompTab } from "./tabs/workers-comp";

export const PERSON_TABS: readonly PersonTab[] = [
  ssnTab,
  titleIITab,
  bendexTab,
  ssiTab,
  medicareTab,
  pvsTab,
  newHireTab,
  wagesTab,
  stateAssetsTab,
  parisTab,
  workersCompTab,
  disqualifiedTab,
  prisonerTab,
  deathTab,
  quartersTab,
];

/** Undefined stands for the overview. */
export function personTab(id: unknown): PersonTab | undefined {
  return PERSON_TABS.find((tab) => tab.id === id);
}
