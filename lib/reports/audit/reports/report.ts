import type { Actor } from "@/lib/access/actor";
import type { Author } from "@/lib/access/audit-authors";
import type { Permission } from "@/lib/access/roles";
import type { Policy } from "@/lib/core/settings/settings";
import type { Day } from "@/lib/core/values/day";

export type ReportCell = string | number | Date | Author | { day: Day; href: string } | null;

export interface Sheet {
  columns: readonly string[];
  rows: ReportCell[][];
}

export interface ReportContext {
  actor: Actor;
  policy: Policy;
  today: Day;
  moments: { gte?: Date; lt?: Date };
  authors: Author[];
  /** The size of a batch, for a report that comes in several. */
  take: number;
}

export interface AuditReport {
  title: string;
  permission: Permission;
  /** False for a report of how things stand today. */
  dated: boolean;
  columns: readonly string[];
  describe(policy: Policy): string;
  rows(context: ReportContext): AsyncIterable<ReportCell[][]>;
}
