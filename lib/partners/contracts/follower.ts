import type { Reading } from "@/lib/core/exchanges/exchange";

export interface GoodRecord {
  line: number;
  content: string;
  reading: Reading;
}

export interface MatchedRecord extends GoodRecord {
  /** Empty when the record is for nobody on the caseload. */
  personIds: number[];
}

/** Follows one file through its import, in its transaction, to tie answers to what we asked. */
export interface Follower {
  onBatch(records: readonly MatchedRecord[]): Promise<void>;
  onEnd?(): Promise<void>;
}
