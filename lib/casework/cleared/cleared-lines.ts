import { decryptJson } from "@/lib/access/encryption";
import { householdNames } from "@/lib/caseload/household-names";
import { publicPersonId } from "@/lib/caseload/person-summary";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { listName } from "@/lib/core/rules/client";
import { type Finding, summaryOf } from "@/lib/core/rules/findings";
import type { ClearingRule } from "@/lib/core/rules/vocabulary";
import type { Day } from "@/lib/core/values/day";
import type { Prisma } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";

/** A cleared result as one row of a list. */
export interface ClearedLine {
  id: number;
  source: string;
  sourceLabel: string;
  rule: ClearingRule;
  personId: number | null;
  externalId: string | null;
  name: string;
  caseNumber: string;
  receivedOn: Day;
  finding: Finding;
  summary: string;
  policyVersion: number;
  reopenedAs: number | null;
  expired: boolean;
}

type Query = Pick<Prisma.ClearedResultFindManyArgs, "where" | "orderBy" | "take">;

/** The caller puts scope into `query`, and audits the look. */
export async function findClearedLines(query: Query): Promise<ClearedLine[]> {
  const rows = await db().clearedResult.findMany({
    ...query,
    include: {
      file: { select: { source: true, receivedOn: true } },
      person: { select: { externalId: true, encryptedSsn: true, lastName: true, firstName: true } },
      case: { select: { number: true } },
    },
  });
  const results = rows.map((row) => ({
    ...row,
    finding: decryptJson<Finding>(row.encryptedFinding),
  }));
  const householdName = await householdNames(results);
  return results.map((row) => {
    const { finding } = row;
    return {
      id: Number(row.id),
      source: row.file.source,
      sourceLabel: sourceLabel(row.file.source),
      rule: row.rule as ClearingRule,
      personId: row.personId,
      externalId: row.person && publicPersonId(row.person),
      name: row.person ? listName(row.person) : householdName(row),
      caseNumber: row.case.number,
      receivedOn: fromDbDate(row.file.receivedOn),
      finding,
      summary: summaryOf(finding),
      policyVersion: row.policyVersion,
      reopenedAs: row.reopenedAs,
      expired: row.expired,
    };
  });
}
