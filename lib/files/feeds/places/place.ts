import { Refusal } from "@/lib/core/values/refusal";

export const DONE_FOLDER = "done";

export interface ListedFile {
  name: string;
  size: number;
  modifiedMs: number;
}

/** One folder, here or on a server. */
export interface Place {
  /** Plain files only: no folders and no links. */
  list(): Promise<ListedFile[]>;
  /** Null when there is no such file. */
  find(name: string): Promise<ListedFile | null>;
  read(name: string): AsyncIterable<Buffer>;
  write(name: string, content: AsyncIterable<Buffer> | Buffer[]): Promise<void>;
  rename(from: string, to: string): Promise<void>;
  moveToDone(name: string, as: string): Promise<void>;
  removeFromDone(which: (name: string) => boolean): Promise<void>;
  remove(name: string): Promise<void>;
  close(): Promise<void>;
}

/** Something is wrong with the feed, not with one file's content, so it is worth another try. */
export class FeedFault extends Refusal {
  override name = "FeedFault";
}
