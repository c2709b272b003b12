import type { AlertState } from "./alert-state";
import { ALREADY_REPORTED, type DispositionCode, WRONG_PERSON, actionOf } from "./dispositions";
import { type Finding, typeOf } from "./findings";
import { isAboutIncome, isFavorable } from "./matched-income";
import {
  type Circumstances,
  adverseObstacle,
  askObstacle,
  baselessBecause,
  countsAsFact,
  noticeProblem,
  replyPeriodOver,
  wentUnanswered,
} from "./obstacles";
import type { Program } from "./programs";
import { reliabilityOf } from "./reliability";

export interface Citation {
  source: string;
  says: string;
}

const CITATIONS = {
  snapMatch: {
    source: "7 CFR 273.2(f)(9)",
    says: "Benefits that SSA or the unemployment agency reports are verified on receipt, unless questionable. Other matches must be verified before any adverse action, and the household gets 10 days to reply.",
  },
  snapHold: {
    source: "7 CFR 273.12(c)(3)",
    says: "Unclear information waits for the next report, unless it is under 60 days old and had to be reported, or conflicts with what was used at certification. Prisoner and death matches need a notice of match results.",
  },
  snapNotice: {
    source: "7 CFR 273.13",
    says: "A notice must be mailed at least 10 days before benefits are cut or ended, unless all members have died.",
  },
  tanf: {
    source: "45 CFR 205.56",
    says: "Act within 45 days, verify what is not verified on receipt, and give notice first. At most 20% of items may be late while a third party has not answered.",
  },
  medicaid: {
    source: "42 CFR 435.952",
    says: "Nothing more may be asked when the reported and the matched income lie on the same side of the limit. Otherwise ask, and give time to answer, before ending or reducing coverage.",
  },
  children: {
    source: "42 CFR 435.926",
    says: "A child under 19 keeps Medicaid for twelve months, whatever happens to income.",
  },
} satisfies Record<string, Citation>;

/** It reports something that could change a benefit, and is no question of who someone is or of their status. */
export function bearsOnBenefits({ type }: Finding): boolean {
  return !["identity", "immigration", "citizenship", "review", "remark"].includes(type);
}

function citationsFor(
  alert: AlertState,
  program: Program,
  circumstances: Circumstances,
): Citation[] {
  const { finding, medicaid } = circumstances;
  if (!bearsOnBenefits(finding) || isFavorable(finding)) return [];
  const isLead = reliabilityOf(alert, finding) !== "verified";
  const shieldsChildren = medicaid?.coversChildren && isAboutIncome(finding);
  const citations: Record<Program, Citation[]> = {
    SNAP: [CITATIONS.snapMatch, ...(isLead ? [CITATIONS.snapHold] : []), CITATIONS.snapNotice],
    TANF: [CITATIONS.tanf],
    MEDICAID: [CITATIONS.medicaid, ...(shieldsChildren ? [CITATIONS.children] : [])],
    GA: [],
  };
  return citations[program];
}

export interface Allowance {
  program: Program;
  mayAct: boolean;
  text: string;
  citations: Citation[];
}

function inWords(alert: AlertState, program: Program, circumstances: Circumstances): string {
  const obstacle = adverseObstacle(alert, program, circumstances);
  if (obstacle) return obstacle;
  if (alert.caseState === "applying") return "You may use it in deciding the application.";
  if (alert.caseState === "closed") return "There is no benefit to change.";
  const fact = countsAsFact(program, circumstances) ? "The death file counts as fact. " : "";
  if (circumstances.allMembersDied) return `${fact}You may act, with no advance notice.`;
  if (alert.notices[program] && !noticeProblem(alert, program, circumstances))
    return "You may act: the advance notice has gone.";
  return `${fact}You may act. A cut needs an advance notice first.`;
}

/** What each of the alert's programs allows today. Nothing, where the alert proposes no change. */
export function allowances(alert: AlertState, circumstances: Circumstances): Allowance[] {
  const { finding } = circumstances;
  if (["identity", "review", "remark"].includes(finding.type) || baselessBecause(alert, finding))
    return [];
  return alert.programs.map((program) => ({
    program,
    mayAct: adverseObstacle(alert, program, circumstances) === null,
    text: inWords(alert, program, circumstances),
    citations: citationsFor(alert, program, circumstances),
  }));
}

const ADVICE_WITHOUT_BENEFIT = {
  applying:
    "Nobody on this case gets benefits yet. Use the match in deciding the application, and let the household explain it before you deny anything.",
  left: "This person is no longer on aid, so there is no benefit of theirs to change. If the match covers months in which they were, work out whether the household was paid too much or too little.",
  closed:
    "The case is closed, so there is no benefit to change. If the match covers months on aid, work out whether the household was paid too much or too little.",
};

/** What to do next, given what has become of the case. */
export function adviceFor(alert: AlertState, finding: Finding): string {
  if (alert.outdatedBy && finding.type === "identity") {
    return "The case has been corrected. If that settles who this is, close the alert.";
  }
  if (alert.outdatedBy === "ssn-corrected") {
    return "Do not act on it: its records belong to the old number, and no longer count. Close it as a wrong match. Records under the right number will be compared when they come.";
  }
  if (alert.outdatedBy === "doubted") {
    return "Do not act on it: its record may be about someone else. Say whose it is on the person's identity alert, and this one will be brought up to date.";
  }
  if (finding.settledBy) return `${finding.settledBy}. Close the alert.`;
  const isRetracted = typeOf(finding).reliability(finding) === "withdrawn";
  const holdsAnyway = typeOf(finding).outlivesCase || isRetracted;
  return alert.caseState === "active" || holdsAnyway
    ? typeOf(finding).advice(finding)
    : ADVICE_WITHOUT_BENEFIT[alert.caseState];
}

export interface Suggestion {
  code: DispositionCode;
  why: string;
}

type Suggestible = AlertState & { caseAgrees: boolean };

function byNotice(
  alert: Suggestible,
  finding: Finding,
  pointed: Suggestion | null,
): Suggestion | null {
  const said = alert.notices[alert.programs[0]!];
  const isDoubtful = baselessBecause(alert, finding) || (finding.leadBecause && !alert.verifiedOn);
  if (!said?.action || said.outdated || isDoubtful) return null;
  const ending = said.forSilence && pointed?.code === 9 ? 9 : 2;
  return { code: said.action === "end" ? ending : 4, why: "the advance notice said so" };
}

/** The disposition that the facts point to for the alert's first program, unless the guard would refuse it. */
export function suggestionFor(alert: Suggestible, circumstances: Circumstances): Suggestion | null {
  const { finding, today } = circumstances;
  const program = alert.programs[0]!;
  const pointed = pointedTo(alert, circumstances);
  const noticed = byNotice(alert, finding, pointed);
  const suggestion = noticed ?? pointed;
  // Medicaid must ask the person first, even about what SSA reports (42 CFR 435.952(d)).
  const isHeard =
    alert.askedPrograms.includes("MEDICAID") && (alert.answeredOn || replyPeriodOver(alert, today));
  if (program === "MEDICAID" && !noticed && !isHeard && suggestion?.code === 4) return null;
  const isBarred =
    actionOf(suggestion?.code) &&
    (askObstacle(alert, program, circumstances) ??
      (alert.noticeOn && noticeProblem(alert, program, circumstances)));
  return isBarred ? null : suggestion;
}

function pointedTo(alert: Suggestible, { finding, today }: Circumstances): Suggestion | null {
  const reliability = reliabilityOf(alert, finding);
  const isKnownAmount = finding.type === "benefit" && !finding.unknownStatus;
  const gap = isKnownAmount ? (alert.workerAmount ?? finding.sourceAmount) - finding.caseAmount : 0;
  if (reliability === "withdrawn") return { code: 8, why: "the report was retracted" };
  if (alert.outdatedBy && finding.type === "identity") {
    const why = alert.outdatedBy === "merged" ? "the ids were merged" : "the SSN was corrected";
    return { code: 11, why };
  }
  if (alert.outdatedBy === "ssn-corrected") {
    return { code: WRONG_PERSON, why: "it was matched on an SSN that has been corrected" };
  }
  if (alert.outdatedBy === "doubted") return null;
  if (finding.settledBy) return { code: 8, why: "later news has settled it" };
  if (finding.type === "review") return null;
  if (alert.caseState === "closed" || alert.caseState === "left") {
    // If the household was asked or told, this match may be the very reason.
    const untouched = !alert.contactedOn && !alert.noticeOn && finding.type !== "death";
    return untouched ? { code: 3, why: "the person is no longer on aid" } : null;
  }
  if (alert.caseAgrees && !alert.noticeOn) {
    const why =
      finding.type === "immigration" ? "SAVE has verified the status" : "the case now agrees";
    return { code: typeOf(finding).whenAgreed ?? ALREADY_REPORTED, why };
  }
  if (finding.type === "household" && finding.lower) {
    return alert.verifiedOn ? { code: 5, why: "the wages are lower than the case budgets" } : null;
  }
  if (alert.caseState === "applying") return null;
  if (
    wentUnanswered(alert, alert.programs[0]!, today) &&
    !alert.verifiedOn &&
    !alert.affidavitOn &&
    reliability === "lead" &&
    // Silence costs nothing where the match would raise benefits, or may be wrong.
    gap >= 0 &&
    !finding.leadBecause &&
    finding.type !== "identity"
  ) {
    return { code: 9, why: "no reply is on record" };
  }
  if (alert.affidavitOn && !alert.verifiedOn)
    return { code: 10, why: "there is only an affidavit" };
  if (reliability !== "verified" && !alert.verifiedOn) return null;
  if (gap < 0 && finding.type === "benefit" && finding.incomplete) return null;
  if (gap < 0) return { code: 5, why: "the source pays less than the case budgets" };
  return gap > 0 ? { code: 4, why: "the source pays more than the case budgets" } : null;
}

/** Why a match that is no more than a lead is so, in whole sentences. Empty when it is verified. */
export function whyOnlyALead(alert: AlertState, finding: Finding): string[] {
  if (reliabilityOf(alert, finding) !== "lead") return [];
  if (alert.questionable) return ["A worker has marked it as questionable."];
  return finding.leadBecause ?? [];
}
