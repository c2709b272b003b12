// The shapes in which letters are stored. Only add to them.

import type { Day } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import type { AdverseAction } from "./alert-state";
import type { Language, LetterKind } from "./letter-kinds";
import type { Program } from "./programs";

export interface Block {
  /** `blank` is a line for someone to fill in by hand. */
  type: "paragraph" | "heading" | "bullet" | "blank";
  text: string;
}

/** Every word of a letter. */
export interface LetterContent {
  language: Language;
  /** The agency's name, then its address and phone. */
  letterhead: string[];
  recipient: string[];
  reference: [label: string, value: string][];
  title: string;
  blocks: Block[];
}

/** A letter that waits, or will never go, keeps none of what a match said. */
export function envelopeOf(content: LetterContent): LetterContent {
  return { ...content, reference: [], title: "", blocks: [] };
}

export interface Change {
  action: AdverseAction;
  /** The monthly benefit before and after. Medicaid has neither. */
  oldAmount: Cents | null;
  newAmount: Cents | null;
}

/** What a worker asked for. What it leaves out is taken from the alerts and the case when it prints. */
export interface LetterOrder {
  kind: LetterKind;
  worker: string | null;
  language?: Language;
  recipient?: string;
  /** Whom it is about, when no alert says. */
  personId?: number;
  remarks?: string | null;
  replyDueOn?: Day | null;
  effectiveOn?: Day | null;
  changes?: Partial<Record<Program, Change>>;
  /** Whose Medicaid changes. */
  persons?: number[];
  withdraws?: { noticeOn: Day; programs: Program[] };
  /** The source's amounts from which a notice's own were worked out. */
  figures?: string;
  /** What the printed letter says of the case, to tell whether that still holds. */
  gist?: string;
}
