// The next step, in the words that apply to this alert today.

import { programList } from "@/components/caseload/words";
import type { Tone } from "@/components/ui/badge";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";
import { HOLD_REASONS } from "@/lib/core/rules/hold";
import { isFavorable } from "@/lib/core/rules/matched-income";
import type { StepId } from "@/lib/core/rules/next-step";
import {
  askObstacle,
  baselessBecause,
  noticeProblem,
  replyPeriodOver,
} from "@/lib/core/rules/obstacles";
import { PROGRAM_LABELS } from "@/lib/core/rules/programs";
import { fiscalYearOf } from "@/lib/core/snap/standards";
import { distinct } from "@/lib/core/values/collections";
import { formatDate, monthOf } from "@/lib/core/values/day";
import { formatDollars } from "@/lib/core/values/money";
import { listInWords } from "@/lib/core/values/words";

export interface StepWords {
  /** With a title it is shown as a notice. */
  title?: string;
  tone?: Tone;
  text: string;
}

function awaited({ alert }: AlertView): string {
  if (alert.status === "held") return "the household's next report";
  const isThirdParty = alert.thirdPartyAskedOn && !alert.thirdPartyAnsweredOn;
  return isThirdParty && alert.returnsOn !== alert.replyDueOn
    ? "a third party's answer"
    : "the household's reply";
}

function ofWaiting(view: AlertView): StepWords {
  const { returnsOn, replyDueOn, dueOn, completedOn } = view.alert;
  const until = returnsOn ?? replyDueOn!;
  const title = `Waiting for ${awaited(view)}, until ${formatDate(until)}`;
  if (completedOn || dueOn >= until)
    return { title, text: returnsOn ? "The alert comes back by itself on that day." : "" };
  const due = `The alert ${dueOn < view.today ? "was" : "is"} due before that, on ${formatDate(dueOn)}.`;
  return {
    title,
    tone: "warning",
    text: `${due} Try to settle it sooner, but do not cut short the time that was given.`,
  };
}

/** What has let a lead go further. */
function progress({ alert, reliability, today }: AlertView): string {
  if (reliability !== "verified" && alert.verifiedOn) return "The match is verified.";
  if (alert.answeredOn) return "The household has answered.";
  return replyPeriodOver(alert, today) ? "The household's time to reply has run out." : "";
}

function ofNotice(view: AlertView): StepWords {
  const { readyNotice: ready, step } = view;
  if (!ready) {
    return {
      text: `${progress(view)} A cut in ${programList(step.programs)} needs an advance notice first.`,
    };
  }
  const change = ready.action === "end" ? "stops" : `goes down to ${formatDollars(ready.after)}`;
  const isNextYear =
    fiscalYearOf(monthOf(ready.effectiveOn)) > (view.stake?.standards.fiscalYear ?? Infinity);
  return {
    text: `The notice will say that SNAP ${change} on ${formatDate(ready.effectiveOn)}${isNextYear ? ", by October's new standards" : ""}. Confirm it if the eligibility system agrees.`,
  };
}

function ofAsking(view: AlertView): StepWords {
  const { alert, reliability, step, advice, contactBy, circumstances, today } = view;
  const isEstablished = reliability === "verified" || alert.verifiedOn;
  if (isEstablished && step.programs.join() === "MEDICAID")
    return { text: "For Medicaid the household must be asked first, whatever the source." };
  const sentences = [
    advice,
    circumstances.hold && "SNAP must wait, so the letter will not name it.",
    contactBy &&
      `First contact ${contactBy < today ? "was" : "is"} due by ${formatDate(contactBy)}.`,
  ];
  return { text: sentences.filter(Boolean).join(" ") };
}

function ofClosing(view: AlertView): StepWords {
  const { alert, advice, finding, circumstances, stake } = view;
  if (baselessBecause(alert, finding)) return { text: advice };
  if (alert.noticeOn && alert.effectiveOn) {
    return {
      text: `The advance notice went on ${formatDate(alert.noticeOn)}, for a change on ${formatDate(alert.effectiveOn)}. Enter that change in the eligibility system, and record the outcome.`,
    };
  }
  if (alert.caseAgrees && alert.kind === "immigration")
    return {
      tone: "success",
      title: "SAVE has since verified the status",
      text: "Close the alert.",
    };
  if (alert.caseAgrees) {
    return {
      tone: "success",
      title: "The case now agrees",
      text: "Close the alert. If this match is why benefits changed, choose that disposition instead.",
    };
  }
  if (alert.caseState !== "active" || alert.outdatedBy) return { text: advice };
  if (isFavorable(finding)) {
    const verified = "The match is verified. Correct the budget, and record the outcome.";
    return { text: view.reliability === "verified" ? advice : verified };
  }
  if (circumstances.allMembersDied)
    return {
      text: `${progress(view)} Nobody is left on the case, so it closes with no advance notice.`,
    };
  const { paid = null, after = null } = view.amounts.SNAP ?? {};
  if (
    (paid !== null && after !== null && after >= paid) ||
    (stake?.estimate && stake.estimate.change >= 0)
  )
    return {
      text: `${progress(view)} Bring the case up to date. If SNAP does not go down, no notice is needed.`,
    };
  const barred = alert.programs.flatMap((each) => askObstacle(alert, each, circumstances) ?? []);
  return { text: barred[0] ?? `${progress(view)} Record the outcome.` };
}

function ofDeciding(view: AlertView): StepWords {
  const done = view.alert.caseState === "active" && progress(view);
  return { text: done ? `${done} Decide what changes, and record the outcome.` : view.advice };
}

const byAdvice = ({ advice }: AlertView): StepWords => ({ text: advice });

const WORDS: Record<StepId, (view: AlertView) => StepWords> = {
  mail: () => ({
    tone: "warning",
    title: "A letter waits to be mailed",
    text: "It counts for nothing until it is marked as mailed.",
  }),
  "fix-notice": ({ alert, circumstances }) => ({
    tone: "danger",
    title: "Do not carry out the advance notice",
    text: `${distinct(alert.programs.flatMap((each) => noticeProblem(alert, each, circumstances) ?? [])).join(" ")} Withdraw it, or write a new one.`,
  }),
  identify: byAdvice,
  save: byAdvice,
  notice: ofNotice,
  limit: () => ({
    text: "Enter the household's Medicaid limit. If the income is within it either way, Medicaid needs nothing more.",
  }),
  review: () => ({
    text: "The household has answered. If that bears the match out, record it as verified. If not, record the outcome.",
  }),
  readdress: () => ({
    tone: "warning",
    title: "Our letter came back",
    text: "That is no failure to cooperate. Look for a better address or call, and write again.",
  }),
  ask: ofAsking,
  inquire: ofAsking,
  wait: ofWaiting,
  hold: ({ alert, circumstances }) => ({
    tone: "warning",
    title: `Hold ${alert.programs.length > 1 ? "SNAP" : "it"} until the next report`,
    text: HOLD_REASONS[circumstances.hold!.why],
  }),
  decide: ofDeciding,
  close: ofClosing,
  look: byAdvice,
};

export function stepInWords(view: AlertView): StepWords {
  const words = WORDS[view.step.id](view);
  const { programs, notices, noticeOn } = view.alert;
  if (!noticeOn || ["close", "fix-notice", "mail"].includes(view.step.id)) return words;
  // One program's cut does not wait for the others.
  const noticed = programs.flatMap((program) =>
    notices[program]
      ? `${PROGRAM_LABELS[program]} from ${formatDate(notices[program].effectiveOn)}`
      : [],
  );
  return {
    ...words,
    text: `${words.text} Meanwhile enter what was noticed in the eligibility system: ${listInWords(noticed)}.`,
  };
}
