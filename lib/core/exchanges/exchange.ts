import type { CodeTable } from "@/lib/core/records/code-table";
import type { TableReader } from "@/lib/core/records/read-table";
import type { Table } from "@/lib/core/records/table";
import type { DescribedField, FieldProblem } from "@/lib/core/records/value-type";
import type { Fact, RecordedPerson } from "@/lib/core/rules/facts";
import type { Day } from "@/lib/core/values/day";

/** Whom a record is about, and what it means. */
export interface Reading extends RecordedPerson {
  ssn: string | null;
  /** `ssn` may only repeat the claim number under which we sent the person. */
  ssnMayEcho?: boolean;
  /** The number that we sent, which finds the person when `ssn` is nobody's. */
  ssnSent?: string | null;
  /** Our own person id, where the source gives it back. */
  personId?: string | null;
  /** Our request that it answers, where the source gives that back. */
  requestId?: number | null;
  /** Set when a second part of the record names the person again. */
  alsoAbout?: RecordedPerson;
  /** The record's own date, if it has one. */
  asOf?: Day | null;
  /** Never empty: a record with nothing to compare gives a message. */
  facts: Fact[];
}

/** All that a record says of whom it is about. */
export function peopleNamedIn(reading: Reading): RecordedPerson[] {
  const { lastName, firstName, middleName, dob, otherSsn, alsoAbout } = reading;
  const named = { lastName, firstName, middleName, dob, otherSsn };
  return alsoAbout ? [named, alsoAbout] : [named];
}

export type ReadRecord = { line: number; content: string } & (
  { reading: Reading } | { problems: FieldProblem[] }
);

export function toRecord(
  line: number,
  content: string,
  read: Reading | FieldProblem[],
): ReadRecord {
  return Array.isArray(read) ? { line, content, problems: read } : { line, content, reading: read };
}

/** What a file says about itself. */
export interface FileLabel {
  /** The postal code of the state it was made for. */
  state?: string | null;
  runOn?: Day | null;
  variant?: string | null;
}

export interface ReadOptions {
  thisYear: number;
  /** For a table that does not come in the standard columns. */
  readTable?: TableReader;
  /** May throw a Refusal. */
  onLabel(label: FileLabel): void;
}

export interface DecodedRecord {
  fields: DescribedField[];
  problems: FieldProblem[];
}

/** One outside source of records. */
export interface Exchange {
  id: string;
  label: string;
  /** Who sends it and what it holds, for people who have never heard of it. */
  description: string;
  /** Federal tax information, which is kept apart and shown only to authorized staff. */
  taxData?: boolean;
  read(bytes: AsyncIterable<Uint8Array>, options: ReadOptions): AsyncIterable<ReadRecord[]>;
  /** Reads a stored record again. Null when today's reader would set it aside. */
  readAgain(content: string, file: { thisYear: number; variant: string | null }): Reading | null;
  /** Every field of a stored record. `thisYear` is the year in which it was received. */
  describe(content: string, thisYear: number): DescribedField[];
  /** The table of each coded field, for the code dictionary. */
  codeTables: readonly CodeTable[];
  /** Tabular sources only. */
  table?: Table;
  /** Fixed-width sources only. */
  decode?(bytes: AsyncIterable<Uint8Array>): AsyncIterable<DecodedRecord[]>;
}

export type About = Pick<Exchange, "id" | "label" | "description" | "taxData">;
