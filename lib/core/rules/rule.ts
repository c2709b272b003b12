import type { Policy } from "@/lib/core/settings/settings";
import type { Day } from "@/lib/core/values/day";
import type { Client, Participation } from "./client";
import type { KnownRecord, RecordRef } from "./facts";
import type { Finding } from "./findings";
import type { BenefitFinding } from "./findings/benefit";
import type { ClearingRule } from "./vocabulary";

/** Everything a rule may look at. */
export interface Situation {
  client: Client;
  /** The person's records from this file, and earlier ones on the same topics. */
  records: readonly KnownRecord[];
  /** The last result that was cleared as a cost-of-living rise. */
  lastCola: BenefitFinding | null;
  policy: Policy;
  receivedOn: Day;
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
  /** It only corrects an unfinished alert, and is not kept as a cleared result. */
  onlyAmends?: boolean;
}

/** Compares one topic. It gives nothing unless the file being imported has a record on that topic. */
export type Rule = (situation: Situation) => Comparison[];
