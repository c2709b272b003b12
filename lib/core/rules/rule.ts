import type { Policy } from "@/lib/core/settings/settings";
import type { Day } from "@/lib/core/values/day";
import type { Client, Participation } from "./client";
import type { ClaimNumber, KnownRecord, RecordRef } from "./facts";
import type { Finding } from "./findings";
import type { ClearingRule } from "./vocabulary";

/** Everything a rule may look at. */
export interface Situation {
  client: Client;
  /** The person's records from this file, and earlier ones on the same topics. */
  records: readonly KnownRecord[];
  /** Set when the wait for a claim that was asked about is over, or a worker has been told so. */
  claimWait?: "overdue" | "reported";
  policy: Policy;
  receivedOn: Day;
}

/** A question that Matchdesk puts to SSA by itself. With no claim, it goes under the SSN. */
export interface Ask {
  kind: "title-ii" | "title-xvi";
  claim: ClaimNumber | null;
}

export interface Comparison {
  finding: Finding;
  records: RecordRef[];
  /** Null when the finding needs a worker. */
  clearedBy: ClearingRule | null;
  /** The cases that it concerns, where those are not simply the active ones. None clears it. */
  cases?: Participation[];
  /** The day on which time alone will change the result. */
  recheckOn?: Day;
  /** Set when that day is the last for the yearly rise, which is judged for all cases together. */
  recheckFor?: "mass-change";
  asks?: Ask[];
  /** It only corrects an unfinished alert, and is not kept as a cleared result. */
  onlyAmends?: boolean;
}

/** Compares one topic. It gives nothing unless the file being imported has a record on that topic. */
export type Rule = (situation: Situation) => Comparison[];
