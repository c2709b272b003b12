import type { Day } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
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
  "answeredOn",
  "mailReturnedOn",
  "releaseOn",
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
  "reopenedOn",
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

export type AdverseAction = "reduce" | "end";

/** What a mailed advance notice said of one program. It is stored: only add to this shape. */
export type NoticeTerms = {
  /** Null for a notice of version 0.1, which did not keep it. */
  action: AdverseAction | null;
  /** What the household loses a month, where the notice gave the amounts. */
  monthlyLoss: Cents | null;
  noticeOn: Day;
  effectiveOn: Day;
  letterId: number | null;
  /** Whether it gave the household's silence as a reason. */
  forSilence?: boolean;
  /** The source's figures have changed since it was mailed, or its outcome was reopened. */
  outdated?: true;
};

export type Notices = Partial<Record<Program, NoticeTerms>>;

export interface AlertState extends AlertDays {
  status: AlertStatus;
  caseState: CaseState;
  outdatedBy: OutdatedBy | null;
  programs: Program[];
  /** The programs for which a mailed letter has required an answer. */
  askedPrograms: Program[];
  notices: Notices;
  /** Who signed the release. */
  releasePersonId: number | null;
  /** The household's monthly income limit for Medicaid, as the worker entered it. */
  medicaidLimit: Cents | null;
  /** The monthly amount that the worker has put in place of the match's. */
  workerAmount: Cents | null;
  receivedOn: Day;
  dueOn: Day;
  /** The worker doubts what would be verified on receipt. */
  questionable: boolean;
  /** The lead conflicts with what was used at certification. */
  conflicts: boolean;
}
