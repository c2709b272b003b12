import type { PoolClient } from "pg";
import type { Permission } from "@/lib/access/roles";
import type { TableReader } from "@/lib/core/records/read-table";
import type { Table } from "@/lib/core/records/table";
import type { FieldProblem } from "@/lib/core/records/value-type";
import type { Day } from "@/lib/core/values/day";
import type { VersionedPolicy } from "@/lib/platform/current-policy";
import type { ChangeGroup } from "./changes";
import type { ImportChoice, ImportOptions } from "./import-options";

export interface BadRow {
  line: number;
  problems: FieldProblem[];
  /** The row as it came, kept encrypted so that it can be corrected and sent again. */
  content: string;
}

/** What a source's loader gets. All its writes go through `client`, in one transaction. */
export interface ImportContext {
  client: PoolClient;
  file: { id: number; receivedOn: Day; uploadedBy: string };
  options: ImportOptions;
  /** The rows came in an API request about these people. No file is stored, and its id is 0. */
  request?: { personIds: readonly string[] };
  bytes: AsyncIterable<Uint8Array>;
  /** Reads a table from `bytes`, through the file's mapping if it has one. */
  readTable: TableReader;
  policy: VersionedPolicy;
  today: Day;
  /** Counts a batch of data records, and sets aside the bad ones among them. */
  count(records: number, bad: readonly BadRow[]): Promise<void>;
  /** Call once every record is counted and before changing anything: it may refuse the file. */
  finishReading(): void;
  /** How far along the work after reading is, from 0 to 1. */
  reportProgress(share: number): void;
}

export interface LoadResult {
  runOn?: Day | null;
  variant?: string | null;
  unmatched?: number;
  alertsOpened?: number;
  alertsUpdated?: number;
  cleared?: number;
  changes?: ChangeGroup[];
  /** What was passed over or left undone, in whole sentences with no client data. */
  warnings?: string[];
}

/** A kind of file that can be imported. */
export interface Source {
  id: string;
  label: string;
  description: string;
  permission: Permission;
  taxData?: boolean;
  /** The ways of loading it that can be chosen. */
  choices: readonly ImportChoice[];
  /** Files of one group overwrite each other, so only the latest of them can be undone. */
  undoGroup?: "caseload" | "income" | "benefits";
  /** The columns of a source that comes as a table, and so can be given a mapping. */
  table?: Table;
  /** Throws a Refusal to turn the whole file down. */
  load(intake: ImportContext): Promise<LoadResult>;
}
