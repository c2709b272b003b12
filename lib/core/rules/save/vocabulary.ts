import type { Day } from "@/lib/core/values/day";

export const SAVE_STEPS = {
  initial: "Initial verification",
  additional: "Additional verification",
  document: "Document review",
};

export type SaveStep = keyof typeof SAVE_STEPS;

export const SAVE_RESULTS = {
  verified: "SAVE gave a status",
  additional: "SAVE asks for additional verification",
  document: "SAVE asks for a copy of the document",
  unverified: "SAVE found no status",
};

export type SaveResult = keyof typeof SAVE_RESULTS;

export const DOCUMENTS = {
  "I-551": "I-551 permanent resident card",
  "I-766": "I-766 employment authorization",
  "I-94": "I-94 arrival record",
  "I-94-temporary": "I-94 stamped as temporary evidence of residence",
  "I-181a": "I-181a record of permanent residence",
  "I-571": "I-571 refugee travel document",
  "I-327": "I-327 reentry permit",
  "I-151": "I-151 registration card",
  "AR-3A": "AR-3A registration card",
  "I-688": "I-688, I-688A or I-688B card",
  "I-689": "I-689 fee receipt",
  receipt: "Another USCIS fee receipt",
  other: "Another document",
};

export type SaveDocument = keyof typeof DOCUMENTS;

export interface Presented {
  /** "A" and nine digits. */
  alienNumber: string | null;
  document: SaveDocument;
  issuedOn: Day | null;
  /** It looks counterfeit or altered. */
  suspect: boolean;
}

export interface SaveAnswer {
  step: SaveStep;
  result: SaveResult;
  verificationNumber: string | null;
  /** In SAVE's own words. Matchdesk does not judge which statuses qualify. */
  status: string | null;
  employment: string | null;
  name: string | null;
  dob: Day | null;
  country: string | null;
  enteredOn: Day | null;
  /** The name, birth date or status is not that of the person and their document. */
  differs: boolean;
}

/** One thing that was typed or received. Entries are stored: only add to these shapes. */
export type SaveEntry = { note?: string | null } & (
  | ({ type: "requested"; byFile: boolean; applicantMatch: boolean } & Presented)
  | { type: "sent"; transaction: string }
  | { type: "submitted"; step: SaveStep; verificationNumber: string | null }
  | ({ type: "answered" } & SaveAnswer)
  | { type: "noticed"; noticeOn: Day; receivedOn: Day | null }
  | { type: "extended"; until: Day }
  | { type: "withdrawn" }
);

/**
 * `queued` waits for the next file, `to-submit` for the worker, and `pending` for SAVE.
 * `unverified` has been through every step without a status.
 */
export type SaveState =
  "queued" | "to-submit" | "pending" | "unverified" | "verified" | "withdrawn";

export const FINISHED_STATES: readonly SaveState[] = ["verified", "withdrawn"];

export interface SaveProgress {
  step: SaveStep;
  state: SaveState;
  /** Why this step is needed. */
  reasons: string[];
  dueOn: Day | null;
  /** The last day of the reasonable opportunity period. */
  periodEndsOn: Day | null;
}
