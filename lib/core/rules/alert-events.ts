import type { Day } from "@/lib/core/values/day";
import type { AlertState, CaseState } from "./alert-state";
import type { Program } from "./programs";
import type { ClearingRule } from "./vocabulary";

export type EventType =
  | "opened"
  | "news"
  | "confirmed"
  | "assigned"
  | "contacted"
  | "invited"
  | "replied"
  | "release-signed"
  | "letter-drafted"
  | "letter-cancelled"
  | "letter-returned"
  | "notice-withdrawn"
  | "limit-set"
  | "amount-set"
  | "extended"
  | "third-party-asked"
  | "third-party-answered"
  | "notified"
  | "verified"
  | "proof-added"
  | "questioned"
  | "conflicts"
  | "referred"
  | "noted"
  | "held"
  | "returned"
  | "closed"
  | "reopened"
  | "response-sent"
  | "claim-saved"
  | "claim-established"
  | "case-changed"
  | "ssn-corrected"
  | "merged"
  | "doubted"
  | "unverified"
  | "same-person"
  | "someone-else"
  | "file-withdrawn"
  | "record-destroyed";

/** Events whose note quotes the source, and goes when the record is destroyed. */
export const SOURCE_EVENTS: EventType[] = ["opened", "news"];

export type StateBeforeClosing = Pick<
  AlertState,
  "status" | "returnsOn" | "completedOn" | "responseDueOn" | "responseSentOn"
>;

/** Dates and names of staff, never client data: that belongs in the event's encrypted note. */
export type EventDetail = {
  source?: string;
  fileId?: number;
  /** The rule that had cleared the result, when a supervisor made an alert of it. */
  clearedBy?: ClearingRule;
  worker?: string | null;
  sentOn?: Day;
  replyDueOn?: Day;
  matchNotice?: boolean;
  until?: Day;
  noticeOn?: Day | null;
  effectiveOn?: Day | null;
  /** Each program's own notice, on a closing. The two days above are those of the latest. */
  notices?: Partial<Record<Program, { noticeOn: Day; effectiveOn: Day }>>;
  programs?: Program[];
  /** Set once the letter has gone. */
  letterId?: number;
  letterKind?: string;
  proofId?: number;
  affidavit?: boolean;
  verifies?: boolean;
  program?: Program;
  /** The worksheet is of benefits owed to the household. */
  restoration?: boolean;
  /** The case that the alert followed its person or household to. */
  caseNumber?: string;
  caseState?: CaseState;
  /** The alert that was joined into this one. */
  joinedAlertId?: number;
  from?: "waiting" | "held";
  /** On a closing: its time in milliseconds, and the alert as it was, so that it can be taken back. */
  before?: { at: number; version: number; state: StateBeforeClosing };
  /** A reopening by the worker who had just closed it. */
  takenBack?: boolean;
};
