import { decryptJson, decryptText } from "@/lib/access/encryption";
import { type NameOf, staffNames } from "@/lib/access/staff-names";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import type { EventDetail, EventType } from "@/lib/core/rules/alert-events";
import type { CaseState } from "@/lib/core/rules/alert-state";
import { type Finding, maskedFor } from "@/lib/core/rules/findings";
import { LETTER_KINDS, type LetterKind } from "@/lib/core/rules/letter-kinds";
import { describeOutcome } from "@/lib/core/rules/outcome-words";
import { PROGRAM_LABELS } from "@/lib/core/rules/programs";
import { CLEARING_RULES } from "@/lib/core/rules/vocabulary";
import { type Day, formatDate } from "@/lib/core/values/day";
import { capitalized, listInWords } from "@/lib/core/values/words";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";

export interface HistoryEntry {
  alertId: number;
  type: EventType;
  on: Day;
  /** A member of staff. Null when Matchdesk did it. */
  by: string | null;
  what: string;
  outcomes: string[];
  note: string | null;
  letterId?: number;
  proofId?: number;
  /** The case to which the alert followed its person. */
  followedTo?: string;
  takenBack?: boolean;
}

const CASE_CHANGES: Record<CaseState, string> = {
  active: "The household is on aid",
  applying: "The household is applying",
  left: "The person left the case",
  closed: "The case closed",
};

function dated(words: string, day: Day | null | undefined): string {
  return day ? `${words} ${formatDate(day)}` : "";
}

/** Whether an employer or a bank was asked would say what a restricted match is about. */
function letterName({ letterKind }: EventDetail): string {
  const { label, to } = LETTER_KINDS[letterKind as LetterKind];
  return to === "household" ? label : "Letter to a third party";
}

function describe(type: EventType, detail: EventDetail, nameOf: NameOf, closed: boolean): string {
  const source =
    detail.source === "restricted" ? "a restricted source" : sourceLabel(detail.source ?? "");
  switch (type) {
    case "opened":
      return detail.clearedBy
        ? `Opened from a ${source} result that was cleared as “${CLEARING_RULES[detail.clearedBy].label}”`
        : `Raised by ${source}`;
    case "news":
      return `Updated by ${source}`;
    case "confirmed":
      return `Reported again, unchanged, by ${source}`;
    case "assigned": {
      const words = detail.worker ? `assigned to ${nameOf(detail.worker)}` : "moved to Unassigned";
      return closed ? `Follow-up ${words}` : capitalized(words);
    }
    case "contacted": {
      const recorded = detail.matchNotice ? "match-notice" : "request";
      const letter = LETTER_KINDS[(detail.letterKind ?? recorded) as LetterKind].label;
      return `${letter} ${dated("mailed", detail.sentOn)}; ${dated("reply due", detail.replyDueOn)}`;
    }
    case "invited":
      return `${detail.letterKind ? letterName(detail) : "Voluntary request"} ${dated("mailed", detail.sentOn)}`;
    case "replied":
      return "The household answered";
    case "release-signed":
      return dated("Release signed", detail.sentOn);
    case "letter-drafted":
      return `${letterName(detail)} written`;
    case "letter-cancelled":
      return `${letterName(detail)} cancelled`;
    case "letter-returned":
      return `${letterName(detail)} came back undelivered`;
    case "notice-withdrawn":
      return `Advance notice withdrawn for ${listInWords(detail.programs!.map((each) => PROGRAM_LABELS[each]))}`;
    case "limit-set":
      return "Medicaid income limit entered";
    case "amount-set":
      return "Amount for the estimate changed";
    case "extended":
      return dated("Time to reply extended through", detail.until);
    case "third-party-asked":
      return "Verification request mailed to a third party";
    case "third-party-answered":
      return `The third party answered${detail.verifies ? ", and verified the match" : ""}`;
    case "notified":
      return dated("Advance notice mailed, for a change on", detail.effectiveOn);
    case "proof-added":
      return `${detail.affidavit ? "Affidavit" : "Proof"} received${detail.verifies ? ", which verifies the match" : ""}`;
    case "questioned":
      return "Marked as questionable";
    case "conflicts":
      return "Conflicts with what was used at certification";
    case "referred":
      return "Referred to investigators";
    case "response-sent":
      return "Response document sent to the state";
    case "claim-saved":
      return `${PROGRAM_LABELS[detail.program!]} ${detail.restoration ? "underpayment" : "overpayment"} worksheet saved`;
    case "claim-established":
      return `${PROGRAM_LABELS[detail.program!]} ${detail.restoration ? "benefits restored" : "claim established"}`;
    case "verified":
      return "Verified independently";
    case "noted":
      return "Note";
    case "held":
      return dated("Held until the next report,", detail.until);
    case "returned":
      return `Back in the queue after ${detail.from === "held" ? "the hold" : "waiting for a reply"}`;
    case "closed":
      return `Closed${dated("; advance notice mailed", detail.noticeOn)}`;
    case "reopened":
      return detail.takenBack ? "Closing taken back" : "Reopened";
    case "case-changed":
      return [
        detail.caseNumber && `Followed to case ${detail.caseNumber}`,
        detail.caseState && CASE_CHANGES[detail.caseState],
      ]
        .filter(Boolean)
        .join(". ");
    case "ssn-corrected":
      return "An SSN was corrected, so records matched on the old number no longer count";
    case "merged":
      return detail.joinedAlertId
        ? `Alert ${detail.joinedAlertId}, on the same matter, was joined into this one`
        : "Two person ids were merged";
    case "doubted":
      return "Its record was checked again, and may be about someone else";
    case "unverified":
      return "The news changed the figures, so the earlier verification no longer stands";
    case "same-person":
      return "A doubted record was confirmed as this person's";
    case "someone-else":
      return "A doubted record was found to be someone else's, and was destroyed";
    case "file-withdrawn":
      return "A file behind this alert was withdrawn as a mistake";
    case "record-destroyed":
      return "A record behind this alert proved to be someone else's, and was destroyed";
  }
}

/** Newest first. */
export function readHistory(alertId: number, withTaxNotes: boolean): Promise<HistoryEntry[]> {
  return readHistories([alertId], withTaxNotes);
}

/** A closing that was taken back is its alert's entry just before the taking back. */
export function withoutTakenBack(history: readonly HistoryEntry[]): HistoryEntry[] {
  return history.filter((entry, at) => {
    const next = history.slice(0, at).findLast(({ alertId }) => alertId === entry.alertId);
    return !entry.takenBack && !next?.takenBack;
  });
}

export async function readHistories(
  alertIds: number[],
  withTaxNotes: boolean,
): Promise<HistoryEntry[]> {
  const rows = await db().alertEvent.findMany({
    where: { alertId: { in: alertIds } },
    include: {
      alert: { select: { kind: true, encryptedFinding: true, case: { select: { number: true } } } },
      outcomes: { orderBy: { program: "asc" } },
      taxNote: withTaxNotes,
    },
    orderBy: { id: "desc" },
  });
  const events = rows.map((row) => ({ ...row, detail: row.detail as EventDetail }));
  const nameOf = await staffNames(
    events.flatMap(({ actor, detail }) => [actor, detail.worker ?? null]),
  );

  const wasClosedAt = (index: number): boolean =>
    events
      .slice(index)
      .find(
        ({ alertId, type }) =>
          alertId === events[index]!.alertId && ["closed", "reopened"].includes(type),
      )?.type === "closed";

  return events.map((event, index) => {
    const type = event.type as EventType;
    const note = decryptText(event.taxNote?.encrypted ?? event.encryptedNote);
    // "Income excluded" or "Record corrected" would say what a restricted match was about.
    const withheld = event.alert.kind === "restricted" && !withTaxNotes;
    return {
      alertId: event.alertId,
      type,
      on: fromDbDate(event.on),
      by: nameOf(event.actor, { onlyStaff: true }),
      what: describe(type, event.detail, nameOf, wasClosedAt(index)),
      outcomes: withheld ? [] : event.outcomes.map(describeOutcome),
      letterId: event.detail.letterId,
      proofId: event.detail.proofId,
      takenBack: event.detail.takenBack,
      followedTo: event.detail.caseNumber,
      note:
        note &&
        maskedFor(decryptJson<Finding>(event.alert.encryptedFinding), note, [
          event.alert.case.number,
        ]),
    };
  });
}
