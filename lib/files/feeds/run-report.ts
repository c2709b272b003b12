import { countOf } from "@/lib/core/values/words";

export type HandledFile = {
  name: string;
  outcome: "stored" | "duplicate" | "refused" | "delivered";
  /** The incoming file that it became. */
  fileId?: number;
  refusal?: string;
};

/** Filled in as a run goes, so that one that fails half way still tells what it did. */
export interface RunReport {
  files: HandledFile[];
  /** Files left until they have stopped changing. */
  settling: number;
  /** Something is left to do that should not wait for the schedule. */
  unfinished: boolean;
}

const VERBS = {
  stored: "Picked up",
  duplicate: "Already had",
  refused: "Refused",
  delivered: "Delivered",
};

export function reportInWords({ files, settling }: RunReport): string {
  const sentences = Object.entries(VERBS).flatMap(([outcome, verb]) => {
    const { length } = files.filter((file) => file.outcome === outcome);
    return length > 0 ? `${verb} ${countOf(length, "file")}.` : [];
  });
  if (settling > 0) sentences.push(`Waiting for ${countOf(settling, "file")} to stop changing.`);
  return sentences.join(" ");
}
