import { followBendexAnswers } from "@/lib/partners/bendata/follow-answers";
import { followReimplementation } from "@/lib/partners/bendata/follow-reimplementation";
import { followBuyInResults } from "@/lib/partners/buy-in/follow-results";
import type { Follower } from "@/lib/partners/contracts/follower";
import type { Intake } from "@/lib/partners/contracts/source";
import { relativesQuarters, relativesSves } from "@/lib/partners/quarters/follow-relatives";
import { bendexExceptions } from "@/lib/partners/requests/keep-exceptions";
import {
  tiePrisonerAnswers,
  tieQuartersAnswers,
  tieSvesAnswers,
} from "@/lib/partners/requests/tie-answers";

const FOLLOWERS: Record<string, ((intake: Intake) => Follower)[]> = {
  sves: [tieSvesAnswers, relativesSves],
  quarters: [tieQuartersAnswers, relativesQuarters],
  prisoner: [tiePrisonerAnswers],
  bendex: [followBendexAnswers, followReimplementation, bendexExceptions],
  "buy-in": [followBuyInResults],
};

export function followersOf(source: string, intake: Intake): Follower[] {
  return (FOLLOWERS[source] ?? []).map((start) => start(intake));
}
