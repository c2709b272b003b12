import { followBendexAnswers } from "@/lib/bendata/follow-answers";
import { followReimplementation } from "@/lib/bendata/follow-reimplementation";
import { followBuyInResults } from "@/lib/buy-in/follow-results";
import type { Follower } from "@/lib/partners/contracts/follower";
import { relativesQuarters, relativesSves } from "@/lib/quarters/follow-relatives";
import { bendexExceptions } from "@/lib/requests/keep-exceptions";
import { tiePrisonerAnswers, tieQuartersAnswers, tieSvesAnswers } from "@/lib/requests/tie-answers";
import type { Intake } from "./source";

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
