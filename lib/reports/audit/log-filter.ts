import { AUDIT_ACTIONS } from "@/lib/access/audit-actions";
import { type Author, listAuthors } from "@/lib/access/audit-authors";
import { idInput } from "@/lib/core/values/input";
import type { Prisma } from "@/lib/generated/prisma/client";
import { currentPolicy } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { type Days, daysIn, momentsOf } from "./days";

/** From a URL. A value that names nothing is left out of the filter. */
export type AuditQuery = Readonly<Record<string, unknown>>;

export interface LogFilter extends Days {
  user?: string;
  action?: string;
  /** Our own id. */
  person?: number;
}

/** The log outlives the people in it. A number that neither knows might be an SSN. */
async function knownPerson(given: unknown): Promise<number | undefined> {
  const id = idInput.safeParse(given).data;
  if (!id) return undefined;
  const known =
    (await db().person.count({ where: { id } })) ||
    (await db().auditEntry.count({ where: { personIds: { has: id } } }));
  return known ? id : undefined;
}

export async function parseLogFilter(
  query: AuditQuery,
): Promise<{ filter: LogFilter; where: Prisma.AuditEntryWhereInput; authors: Author[] }> {
  const [authors, person, { timeZone }] = await Promise.all([
    listAuthors(),
    knownPerson(query.person),
    currentPolicy(),
  ]);
  const user = authors.find((each) => each.username === query.user)?.username;
  const action = Object.keys(AUDIT_ACTIONS).find((each) => each === query.action);
  const days = daysIn(query);
  const personIds = person ? { has: person } : undefined;
  return {
    filter: { user, action, person, ...days },
    where: { actor: user, action, personIds, at: momentsOf(days, timeZone) },
    authors,
  };
}
