import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { decryptJson } from "@/lib/access/encryption";
import {
  type Language,
  type LetterKind,
  type LetterStatus,
  NOT_YET_MAILED,
} from "@/lib/core/rules/letter-kinds";
import type { LetterContent } from "@/lib/core/rules/stored-letters";
import type { Day } from "@/lib/core/values/day";
import { dayInput } from "@/lib/core/values/input";
import type { Prisma } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate, toDbDate } from "@/lib/platform/dates";
import { letterScope } from "./letter-scope";
import { isWaiting } from "./waiting-letters";

const DAYS_LISTED = 14;

export interface LetterLine {
  id: number;
  kind: LetterKind;
  status: LetterStatus;
  language: Language;
  addressee: string;
  caseNumber: string;
  alertId: number | null;
  automatic: boolean;
  sentOn: Day;
  /** Null on a mailed letter only if version 0.1 stored it. */
  printedOn: Day | null;
  replyDueOn: Day | null;
  cancelledBecause: string | null;
}

async function findLines(
  actor: Actor,
  where: Prisma.LetterWhereInput,
): Promise<{ letters: LetterLine[]; personIds: number[] }> {
  const rows = await db().letter.findMany({
    where: { AND: [where, letterScope(actor)] },
    omit: { encryptedPdf: true, encryptedOrder: true },
    include: { case: { select: { number: true, members: { select: { personId: true } } } } },
    orderBy: { id: "asc" },
  });
  const letters = rows.map((row) => ({
    id: row.id,
    kind: row.kind as LetterKind,
    status: row.status as LetterStatus,
    language: row.language as Language,
    addressee: decryptJson<LetterContent>(row.encryptedContent).recipient[0] ?? "",
    caseNumber: row.case.number,
    alertId: row.alertId,
    automatic: row.sentBy.startsWith("system:"),
    sentOn: fromDbDate(row.sentOn),
    printedOn: fromDbDate(row.printedOn),
    replyDueOn: fromDbDate(row.replyDueOn),
    cancelledBecause: row.cancelledBecause,
  }));
  return {
    letters,
    personIds: rows.flatMap((row) => row.case.members.map((each) => each.personId)),
  };
}

/** The caller audits the look. */
export async function lettersOfAlert(actor: Actor, alertId: number): Promise<LetterLine[]> {
  return (await findLines(actor, { alertIds: { has: alertId } })).letters;
}

const WAITING = { status: { in: NOT_YET_MAILED } };

export async function countWaitingLetters(actor: Actor): Promise<number> {
  if (!can(actor, "alerts.work")) return 0;
  return db().letter.count({ where: { ...WAITING, AND: letterScope(actor, "change") } });
}

export interface LetterList {
  today: Day;
  canWork: boolean;
  /** All that are still to print or to mail. */
  waiting: LetterLine[];
  day: Day;
  /** That day's other letters. */
  letters: LetterLine[];
  days: { day: Day; letters: number }[];
}

/** Without a day, the latest one on which letters went. */
export async function listLetters(actor: Actor, query: { day?: unknown }): Promise<LetterList> {
  requirePermission(actor, "clients.view");
  const { today } = await loadPolicyAndDate();
  const groups = await db().letter.groupBy({
    by: "sentOn",
    where: { NOT: WAITING, AND: letterScope(actor) },
    _count: { _all: true },
    orderBy: { sentOn: "desc" },
    take: DAYS_LISTED,
  });
  const days = groups.map(({ sentOn, _count }) => ({
    day: fromDbDate(sentOn),
    letters: _count._all,
  }));
  const day = dayInput("The day").safeParse(query.day).data ?? days[0]?.day ?? today;
  const canWork = can(actor, "alerts.work");
  const waiting = { ...WAITING, AND: letterScope(actor, canWork ? "change" : "view") };
  const { letters, personIds } = await findLines(actor, {
    OR: [waiting, { sentOn: toDbDate(day), NOT: WAITING }],
  });
  await recordAccess(actor, "letter.listed", { day, personIds });
  return {
    today,
    canWork,
    waiting: letters.filter(isWaiting),
    day,
    letters: letters.filter((letter) => !isWaiting(letter)),
    days,
  };
}

/** Oldest first. The caller audits the look. */
export async function lettersOfCase(actor: Actor, caseId: number): Promise<LetterLine[]> {
  return (await findLines(actor, { caseId })).letters;
}
