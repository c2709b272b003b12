import type { ListedPerson } from "@/lib/caseload/listed-person";
import type { Prisma } from "@/lib/generated/prisma/client";
import type { PolicyAndDate } from "@/lib/platform/current-policy";

export interface RosterColumn {
  /** The column's name in an export. */
  key: string;
  label: string;
  /** Money is in cents, and a date is a day or a month. */
  kind: "text" | "money" | "date";
}

export type RosterCells = Record<string, string | number | null>;

export interface RosterLine {
  person: ListedPerson;
  cells: RosterCells;
  /** Dealt with: it is counted, and no longer listed. */
  settled?: boolean;
}

/** A list of people that is worked in bulk, outside the queue. It has a tab and an export. */
export interface Roster {
  label: string;
  description: string;
  /** What would put someone on it. */
  whenEmpty: string;
  /** Says how many lines are settled. */
  describeSettled?(count: number): string;
  /** The tab of a person's page that tells more. */
  personTab: string;
  columns: readonly RosterColumn[];
  /** `among` is the actor's scope. */
  lines(among: Prisma.PersonWhereInput, now: PolicyAndDate): AsyncIterable<RosterLine[]>;
}
