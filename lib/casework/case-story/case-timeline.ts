import { type HistoryEntry, withoutTakenBack } from "@/lib/casework/alerts/alert-history";
import type { AlertLine } from "@/lib/casework/alerts/alert-lines";
import type { LetterLine } from "@/lib/casework/letters/list-letters";
import type { EventType } from "@/lib/core/rules/alert-events";
import { LETTER_KINDS } from "@/lib/core/rules/letter-kinds";
import type { Day } from "@/lib/core/values/day";

export interface CaseEvent extends Pick<
  HistoryEntry,
  "on" | "by" | "what" | "outcomes" | "note" | "letterId"
> {
  about?: { alertId: number; name: string };
}

export interface Call {
  on: Day;
  by: string | null;
  note: string;
}

/** What the household could know of, or ask about. An alert's own history has the rest. */
const TOLD: readonly EventType[] = [
  "opened",
  "contacted",
  "invited",
  "replied",
  "release-signed",
  "letter-returned",
  "notice-withdrawn",
  "extended",
  "third-party-asked",
  "third-party-answered",
  "notified",
  "verified",
  "proof-added",
  "held",
  "closed",
  "reopened",
  "claim-established",
];

function wasMailed({ status }: LetterLine): boolean {
  return ["mailed", "answered", "returned"].includes(status);
}

/** Newest first. A letter about several alerts is there once. */
export function caseTimeline(
  alerts: readonly AlertLine[],
  history: readonly HistoryEntry[],
  letters: readonly LetterLine[],
  calls: readonly Call[],
): CaseEvent[] {
  const told = withoutTakenBack(history).filter(({ type }) => TOLD.includes(type));
  const ofAlerts = told
    .filter(
      (entry) =>
        !entry.letterId || told.find(({ letterId }) => letterId === entry.letterId) === entry,
    )
    .map(({ alertId, type, on, by, what, outcomes, note, letterId }): CaseEvent => {
      const { name } = alerts.find(({ id }) => id === alertId)!;
      const opens = letters.some(({ id }) => id === letterId);
      return {
        on,
        by,
        what: type === "opened" ? what.replace(/^Raised/, "Alert raised") : what,
        outcomes,
        note,
        letterId: opens ? letterId : undefined,
        about: { alertId, name },
      };
    });
  const ofLetters = letters
    .filter((letter) => wasMailed(letter) && told.every(({ letterId }) => letterId !== letter.id))
    .map(({ id, kind, sentOn }): CaseEvent => {
      return {
        on: sentOn,
        by: null,
        what: `${LETTER_KINDS[kind].label} mailed`,
        outcomes: [],
        note: null,
        letterId: id,
      };
    });
  const ofCalls = calls.map((call): CaseEvent => ({ ...call, what: "Call", outcomes: [] }));
  return [...ofCalls, ...ofLetters, ...ofAlerts].sort((a, b) => b.on.localeCompare(a.on));
}
