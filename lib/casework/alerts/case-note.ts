import type { EventType } from "@/lib/core/rules/alert-events";
import { type Day, formatDate } from "@/lib/core/values/day";
import { type HistoryEntry, withoutTakenBack } from "./alert-history";

/** What was done. Events that name the source, and all free text, stay out of a case note. */
const DEEDS: readonly EventType[] = [
  "contacted",
  "invited",
  "replied",
  "letter-returned",
  "notice-withdrawn",
  "extended",
  "third-party-asked",
  "verified",
  "proof-added",
  "notified",
  "held",
  "closed",
  "reopened",
];

/** For the eligibility system, which more people read: it says that a dated match was worked, and how. */
export function caseNote(receivedOn: Day, history: readonly HistoryEntry[]): string {
  const deeds = withoutTakenBack(history)
    .filter((entry) => DEEDS.includes(entry.type))
    .toReversed();
  const lines = deeds.map(({ on, what, outcomes, by }) =>
    [`${formatDate(on)}: ${what}`, ...outcomes].join(". ").concat(by ? ` (${by}).` : "."),
  );
  return [`A computer match was received on ${formatDate(receivedOn)}.`, ...lines].join("\n");
}
