/** What a caseload or income file can do, in the order in which a summary lists it. */
export const CHANGE_LABELS = {
  added: "People added",
  changed: "Name, birth date or number changed",
  "ssn-corrected": "SSN corrected",
  merged: "Ids merged",
  moved: "Moved to another case",
  closed: "Closed",
  reopened: "Back on aid",
  programs: "Programs or status changed",
  "case-changed": "Case's address or worker changed",
  "worker-left": "Case's worker has left",
  "income-changed": "Income changed",
  "income-dropped": "Income ended because the file leaves it out",
  "benefits-changed": "Benefits or budget changed",
};

export type ChangeKind = keyof typeof CHANGE_LABELS;

/** Ids and case numbers only, never a name: admins read these, and see no other client data. */
export interface ChangeExample {
  /** Masked when it is the person's SSN. Null for a change to a case. */
  personId: string | null;
  caseNumber: string | null;
  /** Such as "from case 1002". */
  detail: string | null;
}

/** Stored as JSON with a file: only add to it. */
export interface ChangeGroup {
  kind: ChangeKind;
  count: number;
  /** The first of them, up to `MOST_EXAMPLES`. */
  examples: ChangeExample[];
}

export const MOST_EXAMPLES = 100;

export function countOfKind(changes: readonly ChangeGroup[], kind: ChangeKind): number {
  return changes.find((group) => group.kind === kind)?.count ?? 0;
}

/** "P07, case 1003, from case 1002" */
export function describeExample({ personId, caseNumber, detail }: ChangeExample): string {
  const onCase = caseNumber && `${personId ? "case" : "Case"} ${caseNumber}`;
  return [personId, onCase, detail].filter(Boolean).join(", ");
}
