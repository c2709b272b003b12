import type { QuartersResponse } from "@/lib/core/exchanges/quarters/layout";
import type { Day } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import type { Quarter } from "@/lib/core/values/quarter";

export const QUARTERS_NEEDED = 40;

export const RELATIONS = { spouse: "Spouse", parent: "Parent", stepparent: "Stepparent" };

export type Relation = keyof typeof RELATIONS;

export interface Relationship {
  relation: Relation;
  /** To the person, or for a stepparent to the person's parent. */
  marriedOn: Day | null;
  divorced: boolean;
  diedOn: Day | null;
}

/** Both ends included. */
export interface QuarterSpan {
  from: Quarter;
  to: Quarter;
}

export const SPAN_ENTRIES = {
  credited: "SSA's paper answer credits these quarters",
  "not-credited": "SSA's paper answer credits none of these quarters",
  benefit: "Had a federal means-tested benefit",
  "no-benefit": "Had no benefit that counts against these quarters",
};

/** What a worker adds to an earner's history. Entries are stored: only add to these shapes. */
export type WorksheetEntry = { evidence: string } & (
  | ({ type: keyof typeof SPAN_ENTRIES } & QuarterSpan)
  | { type: "earnings"; from: Quarter; amount: Cents }
);

export interface Earner {
  name: string;
  /** Null for the person themself. */
  relationship: Relationship | null;
  history: QuartersResponse | null;
  /** Somebody with no SSN has no history to wait for. */
  hasSsn: boolean;
  /** Benefits that our own records show. */
  benefits: (QuarterSpan & { name: string })[];
  /** Oldest first: a later one overrules an earlier. */
  entries: WorksheetEntry[];
  cautions: string[];
}

export type QuarterResult = "counts" | "questionable" | "benefit" | "outside";

export interface JudgedQuarter {
  quarter: Quarter;
  verdict: QuarterResult;
  /** What the quarter is, and why it does not count where it does not. */
  reason: string;
}

export interface EarnerTally {
  name: string;
  relation: Relation | null;
  /** Which of their quarters can count, in a sentence. */
  rule: string;
  quarters: JudgedQuarter[];
  /** What SSA gives only as a range, for 1937 to 1950. */
  early: { counted: number; questionable: number };
  counted: number;
  questionable: number;
  /** Their quarters could count, and SSA has not said which they have. */
  awaited: boolean;
  cautions: string[];
}

export const OUTCOMES = { met: "Met", "not-met": "Not met", refer: "Referred to SSA" };

export type Outcome = keyof typeof OUTCOMES;

/** Worksheets are stored: only add to this shape. */
export interface Worksheet {
  earners: EarnerTally[];
  counted: number;
  questionable: number;
  /** Null while the count falls short and somebody's history is still awaited. */
  answer: Outcome | null;
}
