import type { FindingType } from "./finding-type";

/** A result with nothing to compare: a message from the source, or a note that a record is gone. */
export interface Remark {
  type: "remark";
  text: string;
}

export const DESTROYED: Remark = {
  type: "remark",
  text: "A record about someone else, since destroyed",
};

export const EXPIRED: Remark = {
  type: "remark",
  text: "Destroyed at the end of the retention period",
};

export const remark: FindingType<Remark> = {
  kind: () => "review",
  matter: () => "review",
  repeats: (later, earlier) => later.text === earlier.text,
  reliability: () => "lead",

  summary: ({ text }) => text,
  sentence: ({ text }) => `${text}.`,
  sides: () => [],
  advice: () => "Decide whether the case needs to change.",
};
