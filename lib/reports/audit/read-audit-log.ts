import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import type { Author } from "@/lib/access/audit-authors";
import { type AuditLine, findLines } from "./find-lines";
import { type AuditQuery, type LogFilter, parseLogFilter } from "./log-filter";
import { overseenName } from "./people";

const PAGE_SIZE = 50;

interface AuditPage {
  lines: AuditLine[];
  authors: Author[];
  filter: LogFilter;
  /** Of the person in the filter, if the auditor may see them. */
  personName: string | null;
  /** The `before` of the next page, if there is one. */
  next: string | null;
}

/** Newest first. Its lines name no client, since an auditor may not see those who are protected. */
export async function readAuditLog(actor: Actor, query: AuditQuery = {}): Promise<AuditPage> {
  requirePermission(actor, "audit.view");
  const { filter, where, authors } = await parseLogFilter(query);
  const before = /^\d{1,18}$/.exec(String(query.before))?.[0];
  const found = await findLines(actor, { where, authors, before, take: PAGE_SIZE + 1 });
  const { person, ...others } = filter;
  await recordAccess(actor, "audit.viewed", { ...others, personId: person });

  const lines = found.slice(0, PAGE_SIZE);
  return {
    lines,
    authors,
    filter,
    personName: person ? await overseenName(actor, person) : null,
    next: found.length > PAGE_SIZE ? lines.at(-1)!.id : null,
  };
}
