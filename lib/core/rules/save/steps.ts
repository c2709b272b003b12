import { inEightDigits } from "@/lib/core/records/alien-number";
import type { Policy } from "@/lib/core/settings/settings";
import { type Day, addDays, monthsLater } from "@/lib/core/values/day";
import { addWorkingDays, workingDayFrom } from "@/lib/core/values/working-days";
import {
  FINISHED_STATES,
  type Presented,
  SAVE_RESULTS,
  SAVE_STEPS,
  type SaveAnswer,
  type SaveEntry,
  type SaveProgress,
  type SaveState,
  type SaveStep,
} from "./vocabulary";

interface Occasion {
  today: Day;
  policy: Policy;
}

/** Why initial verification will not do (Oklahoma's data exchange policy, instruction 15). */
function reasonsForAdditional(presented: Presented, today: Day): string[] {
  const { alienNumber, document, issuedOn, suspect } = presented;
  const temporary = document === "I-181a" || document === "I-94-temporary";
  const reasons = {
    "The document looks counterfeit or altered.": suspect,
    "No document has an alien number.": alienNumber === null,
    "The alien number is in the 60 or 80 million series.": /^A0[68]/.test(alienNumber ?? ""),
    "The document is a fee receipt other than an I-689.": document === "receipt",
    "The temporary evidence of residence is more than a year old.":
      temporary && issuedOn !== null && monthsLater(issuedOn, 12) < today,
  };
  return Object.entries(reasons).flatMap(([reason, holds]) => (holds ? reason : []));
}

const TOO_LONG_FOR_FILE =
  "The SAVE file has room for only eight digits, and this alien number needs nine.";

function at(
  step: SaveStep,
  state: SaveState,
  { today, policy }: Occasion,
  reasons: string[] = [],
): Omit<SaveProgress, "periodEndsOn"> {
  const answerDays = {
    initial: policy.saveInitialDays,
    additional: policy.saveAdditionalDays,
    document: policy.saveDocumentDays,
  };
  const days = state === "pending" ? answerDays[step] : policy.saveOwnStepDays;
  const dueOn = FINISHED_STATES.includes(state) ? null : addWorkingDays(today, days);
  return { step, state, reasons, dueOn };
}

export function begin(request: Presented & { byFile: boolean }, now: Occasion): SaveProgress {
  const reasons = reasonsForAdditional(request, now.today);
  const fits = inEightDigits(request.alienNumber ?? "") !== null;
  let first = at("initial", request.byFile ? "queued" : "to-submit", now);
  if (request.byFile && !fits) first = at("initial", "to-submit", now, [TOO_LONG_FOR_FILE]);
  if (reasons.length > 0) first = at("additional", "to-submit", now, reasons);
  return { ...first, periodEndsOn: null };
}

/** Short of a status that agrees with the document, every answer but the last leads to a further step. */
function afterAnswer(answer: SaveAnswer, now: Occasion): Omit<SaveProgress, "periodEndsOn"> {
  const { step, result, differs } = answer;
  if (result === "verified" && !differs) return at(step, "verified", now);
  if (result === "unverified" && step === "document") return at(step, "unverified", now);
  const reason =
    result === "verified" ? "SAVE's record differs from the person's" : SAVE_RESULTS[result];
  const next = step === "initial" && result !== "document" ? "additional" : "document";
  return at(next, "to-submit", now, [`${reason}.`]);
}

/** 42 CFR 435.956: the notice counts as received five days after its date, unless shown otherwise. */
export function opportunityEndsOn(noticeOn: Day, receivedOn: Day | null, policy: Policy): Day {
  const received = receivedOn ?? addDays(noticeOn, policy.noticeReceiptDays);
  return workingDayFrom(addDays(received, policy.opportunityDays));
}

function moved(progress: SaveProgress, entry: SaveEntry, now: Occasion): Partial<SaveProgress> {
  switch (entry.type) {
    case "requested":
      return begin(entry, now);
    case "sent":
      return at("initial", "pending", now);
    case "submitted":
      return at(entry.step, "pending", now, progress.reasons);
    case "answered": {
      // A late answer to an earlier step is kept, and moves nothing.
      const order: SaveStep[] = ["initial", "additional", "document"];
      const isLate = order.indexOf(entry.step) < order.indexOf(progress.step);
      return isLate ? {} : afterAnswer(entry, now);
    }
    case "noticed":
      return { periodEndsOn: opportunityEndsOn(entry.noticeOn, entry.receivedOn, now.policy) };
    case "extended":
      return { periodEndsOn: entry.until };
    case "withdrawn":
      return at(progress.step, "withdrawn", now);
  }
}

export function advance(progress: SaveProgress, entry: SaveEntry, now: Occasion): SaveProgress {
  const next = { ...progress, ...moved(progress, entry, now) };
  // With no status found, all that the worker owes is the notice.
  return next.state === "unverified" && next.periodEndsOn ? { ...next, dueOn: null } : next;
}

/** The days on which a deadline will have passed, earliest first. */
export function lapseDays({ state, dueOn, periodEndsOn }: SaveProgress): Day[] {
  if (FINISHED_STATES.includes(state)) return [];
  return [dueOn, periodEndsOn].flatMap((day) => (day ? addDays(day, 1) : [])).sort();
}

/** Benefits may not be delayed or cut until SAVE has had its last word and the period is over. */
export function protectsBenefits({ state, periodEndsOn }: SaveProgress, today: Day): boolean {
  if (FINISHED_STATES.includes(state)) return false;
  return state !== "unverified" || periodEndsOn === null || today <= periodEndsOn;
}

/** Where a verification stands, in a few words. */
export function describeProgress({ step, state }: Pick<SaveProgress, "step" | "state">): string {
  const name = SAVE_STEPS[step].toLowerCase();
  return {
    queued: "The request goes in the next SAVE file",
    "to-submit": `Submit ${name} on the SAVE web site`,
    pending: `Waiting for SAVE's ${name}`,
    unverified: "SAVE found no status",
    verified: "Status verified",
    withdrawn: "Withdrawn",
  }[state];
}
