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

/** Is told of each batch of a file, in the import's transaction, to tie answers to our requests. */
export interface ImportListener {
  onBatch(records: readonly MatchedRecord[]): Promise<void>;
  onEnd?(): Promise<void>;
}
