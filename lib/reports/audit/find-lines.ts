import type { Actor } from "@/lib/access/actor";
import type { AuditDetail } from "@/lib/access/audit";
import { type Author, authorAmong } from "@/lib/access/audit-authors";
import { caseScope } from "@/lib/access/scope";
import type { Prisma } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";

export interface AuditLine {
  id: string;
  at: Date;
  author: Author;
  action: string;
  personIds: number[];
  detail: AuditDetail;
}

interface Search {
  where: Prisma.AuditEntryWhereInput;
  authors: readonly Author[];
  take: number;
  /** Only entries older than the one with this id. */
  before?: string;
}

/** Entries hold our own id for a case. People know it by its number, if they may see it. */
async function withCaseNumbers(actor: Actor, lines: AuditLine[]): Promise<AuditLine[]> {
  const ids = lines.map((line) => line.detail.caseId).filter((id) => typeof id === "number");
  const cases = await db().case.findMany({
    where: { AND: [{ id: { in: ids } }, caseScope(actor)] },
    select: { id: true, number: true },
  });
  const numbers = new Map<unknown, string>(cases.map(({ id, number }) => [id, number]));
  return lines.map((line) => {
    const { caseId, ...rest } = line.detail;
    const caseNumber = numbers.get(caseId);
    return caseNumber ? { ...line, detail: { caseNumber, ...rest } } : line;
  });
}

async function olderThan(before: string | undefined): Promise<Prisma.AuditEntryWhereInput> {
  const last = before && (await db().auditEntry.findUnique({ where: { id: BigInt(before) } }));
  return last ? { at: { lte: last.at }, NOT: { at: last.at, id: { gte: last.id } } } : {};
}

/** Newest first. The caller checks permission. */
export async function findLines(
  actor: Actor,
  { where, authors, take, before }: Search,
): Promise<AuditLine[]> {
  const entries = await db().auditEntry.findMany({
    where: { AND: [where, await olderThan(before)] },
    omit: { mac: true },
    orderBy: [{ at: "desc" }, { id: "desc" }],
    take,
  });
  const authorNamed = authorAmong(authors);
  const lines = entries.map(({ id, actor: username, detail, ...entry }) => ({
    ...entry,
    id: String(id),
    author: authorNamed(username),
    detail: detail as AuditDetail,
  }));
  return withCaseNumbers(actor, lines);
}

/** Every match, `take` at a time. */
export async function* allLines(actor: Actor, search: Search): AsyncGenerator<AuditLine[]> {
  for (let { before } = search; ;) {
    const lines = await findLines(actor, { ...search, before });
    yield lines;
    if (lines.length < search.take) return;
    before = lines.at(-1)!.id;
  }
}
