import { householdNames } from "@/lib/caseload/household-names";
import { publicPersonId } from "@/lib/caseload/person-summary";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { listName } from "@/lib/core/rules/client";
import { type Clock, readClock } from "@/lib/core/rules/clocks";
import { peopleIn, summaryOf } from "@/lib/core/rules/findings";
import { NEWS, whatStandsOut } from "@/lib/core/rules/next-step";
import type { Day } from "@/lib/core/values/day";
import type { Prisma } from "@/lib/generated/prisma/client";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { type StoredAlert, readAlert } from "./alert-row";
import { findAgreeing } from "./find-agreeing";

/** An alert as one row of a list. */
export interface AlertLine extends StoredAlert {
  name: string;
  externalId: string | null;
  caseNumber: string;
  worker: string | null;
  /** The team queue that it was sent to. */
  teamQueue: string | null;
  news: keyof typeof NEWS | null;
  followUpWorker: string | null;
  sourceLabel: string;
  summary: string;
  clock: Clock;
  /** The case has been changed to agree, so the alert only needs closing. */
  caseAgrees: boolean;
  /** The earliest deadline of a claim that is not established yet. */
  claimDueOn: Day | null;
  /** The same for benefits that are not restored yet. */
  restorationDueOn: Day | null;
}

type Query = Pick<Prisma.AlertFindManyArgs, "where" | "orderBy" | "take">;

/** The caller puts scope into `query`, and audits the look. */
export async function findAlertLines(query: Query, now: PolicyAndDate): Promise<AlertLine[]> {
  const rows = await db().alert.findMany({
    ...query,
    include: {
      person: { select: { externalId: true, encryptedSsn: true, lastName: true, firstName: true } },
      case: { select: { number: true } },
      worker: { select: { name: true } },
      teamQueue: { select: { name: true } },
      followUpWorker: { select: { name: true } },
      claims: { where: { establishedOn: null }, select: { dueOn: true, amount: true, owed: true } },
    },
  });
  const alerts = rows.map(readAlert);
  const [agreeing, householdName] = await Promise.all([
    findAgreeing(alerts, now),
    householdNames(alerts),
  ]);

  return rows.map((row, index) => {
    const alert = alerts[index]!;
    const firstDue = (side: "amount" | "owed"): Day | null =>
      row.claims.flatMap((claim) => (claim[side] > 0 ? fromDbDate(claim.dueOn) : [])).sort()[0] ??
      null;
    return {
      ...alert,
      name: row.person ? listName(row.person) : householdName(alert),
      externalId: row.person && publicPersonId(row.person),
      caseNumber: row.case.number,
      worker: row.worker?.name ?? null,
      teamQueue: row.teamQueue?.name ?? null,
      news: whatStandsOut(alert, now.today),
      followUpWorker: row.followUpWorker?.name ?? null,
      sourceLabel: sourceLabel(row.source),
      summary: summaryOf(alert.finding),
      claimDueOn: firstDue("amount"),
      restorationDueOn: firstDue("owed"),
      clock: readClock(alert, now.today, now.policy),
      caseAgrees: agreeing.has(alert.id),
    };
  });
}

export function peopleOn(results: readonly Parameters<typeof peopleIn>[0][]): number[] {
  return results.flatMap(peopleIn);
}
