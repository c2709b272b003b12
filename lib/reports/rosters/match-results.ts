import { decryptJson } from "@/lib/access/encryption";
import { SOURCE_EVENTS } from "@/lib/core/rules/alert-events";
import { type Finding, typeOf } from "@/lib/core/rules/findings";
import type { ClearingRule } from "@/lib/core/rules/vocabulary";
import type { Prisma } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { LISTED_CASE, type StoredCase, daysOf } from "./listed-case";
import type { CaseLine, Reach } from "./match-roster";

/** An alert or a cleared result. */
export interface MatchResult extends Pick<CaseLine, "alerts" | "clearedBy"> {
  case: StoredCase;
  personId: number | null;
  finding: Finding;
  reportedOn: Date;
}

export type LoadResults = (reach: Reach) => Promise<MatchResult[]>;

/** Alerts that a file opened, or reported again, in the month. */
export async function reportedAlerts(
  { cases, month }: Reach,
  where: Prisma.AlertWhereInput,
  eventSource: string,
): Promise<(MatchResult & { id: number })[]> {
  const reported = {
    type: { in: [...SOURCE_EVENTS, "confirmed"] },
    on: daysOf(month),
    detail: { path: ["source"], equals: eventSource },
  };
  const rows = await db().alert.findMany({
    where: { case: cases, events: { some: reported }, AND: where },
    include: {
      case: LISTED_CASE,
      worker: LISTED_CASE.select.worker,
      events: { where: reported, select: { on: true }, orderBy: { on: "desc" }, take: 1 },
    },
    orderBy: { id: "asc" },
  });
  return rows.map(({ id, status, personId, worker, events, ...row }) => ({
    id,
    // An alert can have been given to someone other than the case's worker.
    case: { ...row.case, worker },
    personId,
    finding: decryptJson<Finding>(row.encryptedFinding),
    reportedOn: events[0]!.on,
    alerts: [{ id, status }],
    clearedBy: null,
  }));
}

const CLEARED_INCLUDE = { case: LISTED_CASE, file: { select: { receivedOn: true } } };

export function clearedQuery({ source, cases, month }: Reach): {
  where: { case: Prisma.CaseWhereInput; file: Prisma.IncomingFileWhereInput };
  include: typeof CLEARED_INCLUDE;
  orderBy: { id: "asc" };
} {
  const where = { case: cases, file: { source, receivedOn: daysOf(month) } };
  return { where, include: CLEARED_INCLUDE, orderBy: { id: "asc" } };
}

export function clearedResult(
  row: Prisma.TaxClearedResultGetPayload<{ include: typeof CLEARED_INCLUDE }>,
): MatchResult {
  return {
    case: row.case,
    personId: row.personId,
    finding: decryptJson<Finding>(row.encryptedFinding),
    reportedOn: row.file.receivedOn,
    alerts: [],
    clearedBy: row.rule as ClearingRule,
  };
}

/** One result for each matter: the latest, and of one day's the alert. A repeat adds nothing. */
export function latestResults(cleared: MatchResult[], alerts: MatchResult[]): MatchResult[] {
  const latest = new Map<string, MatchResult>();
  const byDay = [...cleared, ...alerts].sort((a, b) => +a.reportedOn - +b.reportedOn);
  for (const result of byDay) {
    const { personId, finding } = result;
    const key = [result.case.id, personId, typeOf(finding).matter(finding)].join();
    if (result.clearedBy !== "repeat" || !latest.has(key)) latest.set(key, result);
  }
  return [...latest.values()];
}

export const loadResults: LoadResults = async (reach) => {
  const [cleared, alerts] = await Promise.all([
    db().clearedResult.findMany(clearedQuery(reach)),
    reportedAlerts(reach, {}, reach.source),
  ]);
  return latestResults(cleared.map(clearedResult), alerts);
};
