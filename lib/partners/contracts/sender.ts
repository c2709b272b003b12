import type { Pool, PoolClient } from "pg";
import type { PolicyAndDate } from "@/lib/platform/current-policy";

export interface Occasion extends PolicyAndDate {
  /** SSNs from never-issued ranges go out only in training. */
  training: boolean;
}

export interface Dispatch extends Occasion {
  /** The transaction in which the sender records what went. */
  client: PoolClient;
  fileId: number;
}

export interface Batch {
  /** Whole lines, without their line ends. */
  lines: string[];
  /** Headers and trailers are lines, but no records. */
  records: number;
}

/** A kind of file that goes to another agency. */
export interface Sender {
  id: string;
  label: string;
  description: string;
  countDue(database: Pool, occasion: Occasion): Promise<number>;
  /** Gives what is due and records that it went. Throws a Refusal when a setting is missing. */
  write(dispatch: Dispatch): AsyncIterable<Batch>;
}
