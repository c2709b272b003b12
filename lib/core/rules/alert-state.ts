import type { Day } from "@/lib/core/values/day";
import type { Program } from "./programs";

export const ALERT_STATUS_LABELS = {
  open: "Open",
  waiting: "Waiting",
  held: "Held",
  closed: "Closed",
};

export type AlertStatus = keyof typeof ALERT_STATUS_LABELS;

/** The days that an alert may or may not have reached. The schema says what each means. */
export const ALERT_DAYS = [
  "contactedOn",
  "replyDueOn",
  "matchNoticeOn",
  "thirdPartyAskedOn",
  "thirdPartyAnsweredOn",
  "verifiedOn",
  "affidavitOn",
  "referredOn",
  "noticeOn",
  "effectiveOn",
  "returnsOn",
  "completedOn",
  "closedOn",
  "responseDueOn",
  "responseSentOn",
] as const;

export type AlertDays = Record<(typeof ALERT_DAYS)[number], Day | null>;

/**
 * Whether there is a benefit to change. `applying`: the case's members are only applicants.
 * `left`: the alert's person is active nowhere, though the case goes on for others.
 */
export type CaseState = "active" | "applying" | "left" | "closed";

/** What has happened since the alert was last compared. `doubted`: its records may be someone else's. */
export type OutdatedBy = "ssn-corrected" | "merged" | "doubted";

export interface AlertState extends AlertDays {
  status: AlertStatus;
  caseState: CaseState;
  outdatedBy: OutdatedBy | null;
  programs: Program[];
  /** The programs that our advance notice named. */
  noticePrograms: Program[];
  receivedOn: Day;
  dueOn: Day;
  /** The worker doubts what would be verified on receipt. */
  questionable: boolean;
  /** The lead conflicts with what was used at certification. */
  conflicts: boolean;
}
