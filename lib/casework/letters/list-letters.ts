import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { decryptJson } from "@/lib/access/encryption";
import type { Language, LetterKind } from "@/lib/core/rules/letter-kinds";
import type { Day } from "@/lib/core/values/day";
import { dayInput } from "@/lib/core/values/input";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate, toDbDate } from "@/lib/platform/dates";
import type { LetterContent } from "./content";
import { letterScope } from "./letter-scope";

const DAYS_LISTED = 14;

export interface LetterLine {
  id: number;
  kind: LetterKind;
  language: Language;
  addressee: string;
  caseNumber: string;
  alertId: number | null;
  automatic: boolean;
  printedOn: Day | null;
}

export interface LetterDay {
  day: Day;
  today: Day;
  letters: LetterLine[];
  /** The latest days with letters, and every day with some still to print. */
  days: { day: Day; letters: number; unprinted: number }[];
}

/** Without a day, the latest one that has letters. */
export async function listLetters(actor: Actor, query: { day?: unknown }): Promise<LetterDay> {
  requirePermission(actor, "clients.view");
  const { today } = await loadPolicyAndDate();
  const groups = await db().letter.groupBy({
    by: "sentOn",
    where: letterScope(actor),
    _count: { _all: true, printedOn: true },
    orderBy: { sentOn: "desc" },
  });
  const days = groups
    .map(({ sentOn, _count }) => ({
      day: fromDbDate(sentOn),
      letters: _count._all,
      unprinted: _count._all - _count.printedOn,
    }))
    .filter(({ unprinted }, index) => index < DAYS_LISTED || unprinted > 0);
  const day = dayInput("The day").safeParse(query.day).data ?? days[0]?.day ?? today;
  const rows = await db().letter.findMany({
    where: { sentOn: toDbDate(day), AND: letterScope(actor) },
    omit: { encryptedPdf: true },
    include: { case: { select: { number: true, members: { select: { personId: true } } } } },
    orderBy: { id: "asc" },
  });

  const personIds = rows.flatMap((row) => row.case.members.map((member) => member.personId));
  await recordAccess(actor, "letter.listed", { day, personIds });
  const letters = rows.map((row) => ({
    id: row.id,
    kind: row.kind as LetterKind,
    language: row.language as Language,
    addressee: decryptJson<LetterContent>(row.encryptedContent).recipient[0] ?? "",
    caseNumber: row.case.number,
    alertId: row.alertId,
    automatic: row.sentBy.startsWith("system:"),
    printedOn: fromDbDate(row.printedOn),
  }));
  return { day, today, letters, days };
}
