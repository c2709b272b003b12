import { ALREADY_REPORTED, NO_EFFECT, actionOf } from "@/lib/core/rules/dispositions";
import type { Household } from "@/lib/core/rules/household";
import { currentNotice, wentUnanswered } from "@/lib/core/rules/obstacles";
import { isEstablished } from "@/lib/core/rules/reliability";
import { type Stake, stakeOf } from "@/lib/core/stake/stake";
import type { Sibling } from "@/lib/core/stake/together";
import { distinct, groupBy } from "@/lib/core/values/collections";
import { type Day, addDays } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import type { Tx } from "@/lib/platform/database";
import { type StoredAlert, readAlert } from "./alert-row";
import { snapHouseholds } from "./load-households";

/** By then the eligibility system has sent the budget that a closing changed. */
const DAYS_TO_REACH_THE_BUDGET = 60;
const MOST_ON_A_CASE = 30;
const INCREASED = 5;

interface SnapOutcome {
  code: number;
  monthlyAmount: Cents | null;
}

type Standing = Pick<Sibling, "standing" | "recorded">;

/** Null when the outcome says that the match changes no budget. */
function ofClosed(
  alert: StoredAlert,
  stake: Stake,
  { code, monthlyAmount }: SnapOutcome,
): Standing | null {
  const sign = actionOf(code) ? -1 : Number(code === INCREASED);
  if (sign === 0 && code !== NO_EFFECT && code !== ALREADY_REPORTED) return null;
  // A budget that has moved since, and not to the match, leaves it unknown what is still to come.
  const isAsItWas = code !== ALREADY_REPORTED && stake.estimate?.change === alert.snapExpected;
  const amount = sign === 0 ? 0 : monthlyAmount;
  return { standing: "settled", recorded: isAsItWas && amount !== null ? sign * amount : null };
}

/** A notice that rested on silence counts only until the household answers. */
function ofUnfinished(alert: StoredAlert, today: Day): Standing {
  const notice = currentNotice(alert, "SNAP");
  const isVerified = isEstablished(alert, alert.finding);
  if (notice && (isVerified || wentUnanswered(alert, "SNAP", today)))
    return {
      standing: "settled",
      recorded: notice.monthlyLoss === null ? null : -notice.monthlyLoss,
    };
  return { standing: isVerified && alert.status !== "held" ? "verified" : "lead", recorded: null };
}

/** Gives the other alerts that bear on an alert's SNAP case. None of them is restricted.
 * `onlyFor` is the one alert that will be asked about, which spares a query when it has no others. */
export async function loadSiblings(
  { tx, today, policy }: PolicyAndDate & { tx: Tx },
  caseIds: readonly number[],
  onlyFor?: number,
): Promise<(alertId: number, household: Household) => Sibling[]> {
  if (caseIds.length === 0) return () => [];
  const links = await tx.$queryRaw<{ caseId: number; id: number }[]>`
    SELECT given.id AS "caseId", found.id FROM unnest(${distinct(caseIds)}::int[]) AS given (id), LATERAL (
      SELECT a.id FROM alert_case link JOIN alert a ON a.id = link.alert_id
      WHERE link.case_id = given.id AND a.kind <> 'restricted' AND NOT a.file_withdrawn
        AND (a.closed_on IS NULL OR a.closed_on >= ${addDays(today, -DAYS_TO_REACH_THE_BUDGET)}::date)
      ORDER BY a.id DESC LIMIT ${MOST_ON_A_CASE}) AS found`;
  const byCase = groupBy(links, ({ caseId }) => caseId);
  const shared = [...byCase.values()].filter((ofCase) => ofCase.some(({ id }) => id !== onlyFor));
  if (shared.length === 0) return () => [];
  const rows = await tx.alert.findMany({
    where: { id: { in: shared.flat().map(({ id }) => id) } },
    include: {
      events: {
        where: { type: "closed" },
        select: { outcomes: { where: { program: "SNAP" } } },
        orderBy: { id: "desc" },
        take: 1,
      },
    },
  });
  const byId = new Map(rows.map((row) => [row.id, row]));

  function siblingsOn(household: Household): Sibling[] {
    return (byCase.get(household.caseId) ?? []).toReversed().flatMap(({ id }): Sibling | [] => {
      const row = byId.get(id);
      if (!row) return [];
      const alert = readAlert(row);
      const stake = stakeOf(alert, snapHouseholds([household], alert.personId), { today, policy });
      if (!stake?.estimate) return [];
      const outcome = row.events[0]?.outcomes[0];
      const standing =
        alert.status === "closed"
          ? outcome && ofClosed(alert, stake, outcome)
          : ofUnfinished(alert, today);
      return standing
        ? { id, finding: alert.finding, personId: alert.personId, stake, ...standing }
        : [];
    });
  }

  const known = new Map<string, Sibling[]>();
  return (alertId, household) => {
    // A member who is entered twice has the id that the alert knows.
    const key = [household.caseId, ...household.members.map(({ id }) => id)].join();
    if (!known.has(key)) known.set(key, siblingsOn(household));
    return known.get(key)!.filter(({ id }) => id !== alertId);
  };
}
