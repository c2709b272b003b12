import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { decryptJson, decryptText } from "@/lib/access/encryption";
import { personScope } from "@/lib/access/scope";
import { masked } from "@/lib/caseload/stored-records/read-records";
import { exchangeById } from "@/lib/core/exchanges/registry";
import type { DescribedField } from "@/lib/core/records/value-type";
import { fullName, listName } from "@/lib/core/rules/client";
import { type Day, yearOf } from "@/lib/core/values/day";
import { idInput } from "@/lib/core/values/input";
import { maskSsns } from "@/lib/core/values/ssn";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { EXCEPTION_REASONS, type ExceptionReason, type KeptAnswer } from "./keep-exceptions";

const PAGE_SIZE = 25;

/** An answer that matched nobody, as a browser may have it. */
export interface ExceptionLine {
  id: number;
  source: string;
  receivedOn: Day;
  reason: string;
  asked: { personId: number; name: string; maskedSsn: string | null };
  answer: { name: string; maskedSsn: string | null; fields: DescribedField[] };
}

export interface ExceptionList {
  exceptions: ExceptionLine[];
  isFirstPage: boolean;
  nextBefore: number | null;
}

export function countExceptions(actor: Actor): Promise<number> {
  return db().unmatchedAnswer.count({ where: { person: personScope(actor, "change") } });
}

export async function viewExceptions(
  actor: Actor,
  query: { before?: unknown },
): Promise<ExceptionList> {
  requirePermission(actor, "alerts.supervise");
  const before = idInput.safeParse(query.before).data;
  const rows = await db().unmatchedAnswer.findMany({
    where: { id: { lt: before }, person: personScope(actor, "change") },
    include: { person: true, file: { select: { source: true, receivedOn: true } } },
    orderBy: { id: "desc" },
    take: PAGE_SIZE + 1,
  });
  const exceptions = rows.slice(0, PAGE_SIZE).map(({ id, reason, encrypted, person, file }) => {
    const kept = decryptJson<KeptAnswer>(encrypted);
    const exchange = exchangeById(file.source)!;
    const receivedOn = fromDbDate(file.receivedOn);
    const ssn = decryptText(person.encryptedSsn);
    return {
      id,
      source: exchange.label,
      receivedOn,
      reason: EXCEPTION_REASONS[reason as ExceptionReason],
      asked: { personId: person.id, name: listName(person), maskedSsn: ssn && maskSsns(ssn) },
      answer: {
        name: maskSsns(fullName(kept)),
        maskedSsn: kept.ssn && maskSsns(kept.ssn),
        fields: exchange.describe(kept.content, yearOf(receivedOn)).map(masked),
      },
    };
  });
  const personIds = exceptions.map((each) => each.asked.personId);
  await recordAccess(actor, "exception.viewed", { personIds });
  return {
    exceptions,
    isFirstPage: !before,
    nextBefore: rows.length > PAGE_SIZE ? exceptions.at(-1)!.id : null,
  };
}
