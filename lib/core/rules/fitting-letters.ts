// Which letters fit an alert, and which of those may go today.

import { distinct } from "@/lib/core/values/collections";
import type { AlertState } from "./alert-state";
import type { Finding } from "./findings";
import { LETTER_KINDS, type LetterKind } from "./letter-kinds";
import { hasRelease } from "./letter-moves";
import { isFavorable } from "./matched-income";
import { type Circumstances, adverseObstacle, askObstacle, baselessBecause } from "./obstacles";

/** The likeliest first. A request stands for the voluntary one where the match would raise benefits. */
function kindsAbout(finding: Finding): LetterKind[] {
  switch (finding.type) {
    case "benefit": {
      const isFromSsa = finding.income === "rsdi" || finding.income === "ssi";
      if (!isFromSsa) return ["request"];
      // A doubt about SSA's figure is put to SSA, and the client is not sent there.
      return finding.leadBecause ? ["ssa-inquiry", "request"] : ["request", "ssa-inquiry"];
    }
    case "job":
      return ["request", "release", "employer"];
    case "household":
      return ["request", "release", finding.match === "wage" ? "employer" : "bank"];
    case "restricted":
      return ["request", "release", "employer", "bank"];
    case "death":
      return ["match-notice"];
    case "confinement":
      return ["match-notice", "jail-inquiry"];
    case "other-state":
      return ["request", "state-inquiry"];
    case "disqualification":
      return ["state-inquiry", "request"];
    case "duplicate-aid":
      return ["request"];
    case "identity":
      return ["ssa-referral", "request"];
    case "citizenship":
      return ["citizenship-notice"];
    case "immigration":
      return ["immigration-notice"];
    case "review":
      return finding.reason === "restore" ? [] : ["ssa-inquiry", "request"];
    case "remark":
      return [];
  }
}

function fittingKinds(finding: Finding): LetterKind[] {
  const kinds = kindsAbout(finding);
  if (kinds.length === 0) return [];
  return isFavorable(finding)
    ? kinds.map((kind) => (kind === "request" ? "voluntary-request" : kind))
    : [...kinds, "adverse-notice"];
}

/** Why a letter of this kind may not go from the alert. Null when it may, for some program. */
export function letterObstacle(
  alert: AlertState,
  kind: LetterKind,
  circumstances: Circumstances,
): string | null {
  const { finding, today } = circumstances;
  const baseless = baselessBecause(alert, finding);
  if (baseless) return baseless;
  const inEvery = (obstacle: typeof askObstacle): string | null => {
    const found = alert.programs.map((program) => obstacle(alert, program, circumstances));
    return found.includes(null) ? null : distinct(found).join(" ");
  };
  if (!fittingKinds(finding).includes(kind)) {
    return `This letter does not fit the alert: ${LETTER_KINDS[kind].label}.`;
  }
  if (kind === "employer" || kind === "bank") {
    return hasRelease(alert, today) ? null : "The person must first sign a release.";
  }
  const { effect } = LETTER_KINDS[kind];
  if (effect === "notifies") return inEvery(adverseObstacle);
  const asksSomething = effect === "requires" || (kind === "release" && !isFavorable(finding));
  return asksSomething ? inEvery(askObstacle) : null;
}

/** The one that is most likely wanted comes first. */
export function lettersAllowed(alert: AlertState, circumstances: Circumstances): LetterKind[] {
  const isNext = (kind: LetterKind): number =>
    Number(kind === "adverse-notice") * 2 + Number(kind === "employer" || kind === "bank");
  return fittingKinds(circumstances.finding)
    .filter((kind) => !letterObstacle(alert, kind, circumstances))
    .sort((a, b) => isNext(b) - isNext(a));
}
