import { followBendexAnswers } from "@/lib/partners/bendata/follow-answers";
import { followReimplementation } from "@/lib/partners/bendata/follow-reimplementation";
import { followBuyInResults } from "@/lib/partners/buy-in/follow-results";
import type { ImportListener } from "@/lib/partners/contracts/import-listener";
import type { ImportContext } from "@/lib/partners/contracts/source";
import { relativesQuarters, relativesSves } from "@/lib/partners/quarters/follow-relatives";
import { bendexExceptions } from "@/lib/partners/requests/keep-exceptions";
import {
  tiePrisonerAnswers,
  tieQuartersAnswers,
  tieSvesAnswers,
} from "@/lib/partners/requests/tie-answers";

const LISTENERS: Record<string, ((intake: ImportContext) => ImportListener)[]> = {
  sves: [tieSvesAnswers, relativesSves],
  quarters: [tieQuartersAnswers, relativesQuarters],
  prisoner: [tiePrisonerAnswers],
  bendex: [followBendexAnswers, followReimplementation, bendexExceptions],
  "buy-in": [followBuyInResults],
};

export function listenersOf(source: string, intake: ImportContext): ImportListener[] {
  return (LISTENERS[source] ?? []).map((start) => start(intake));
}
