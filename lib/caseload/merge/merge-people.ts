import type { PoolClient } from "pg";
import { combineSpells } from "@/lib/core/rules/apply-spell-rows";
import type { Spell } from "@/lib/core/rules/spells";
import { groupBy } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import { copyRows } from "@/lib/platform/copy";
import { followPeople } from "../follow-people";
import { afterSsnChanges } from "../stored-records/former-ssn";
import { outdateAlerts } from "../stored-records/outdate-alerts";
import { spellColumns } from "../stored-spells";
import { joinLikeAlerts } from "./join-alerts";
import { type MovedRows, moveRows } from "./move-rows";

export interface Merge {
  /** The person who stays. */
  keptId: number;
  /** The person who becomes them. */
  mergedId: number;
}

const NUMBER_COLUMNS = [
  "sealed_ssn",
  "ssn_hash",
  "sealed_claim_number",
  "claim_number_digest",
  "sealed_alien_number",
  "alien_number_digest",
];

/** The one who stays takes any number that they lack, and is protected if either was. */
const FILL_IN = `
  UPDATE person kept SET
    protected = kept.protected OR other.protected,
    ${NUMBER_COLUMNS.map((column) => `${column} = coalesce(kept.${column}, other.${column})`).join()}
  FROM person other WHERE kept.id = $1 AND other.id = $2
  RETURNING kept.ssn_hash AS "keptSsn", other.ssn_hash AS "mergedSsn",
            EXISTS (SELECT FROM income WHERE person_id = $1) AS "hasIncome"`;

async function combineMemberships(
  client: PoolClient,
  { keptId, mergedId }: Merge,
  today: Day,
): Promise<void> {
  const { rows } = await client.query<{ caseId: number; spells: Spell[] }>(
    `DELETE FROM membership WHERE person_id IN ($1, $2) RETURNING case_id AS "caseId", spells`,
    [keptId, mergedId],
  );
  const combined = [...groupBy(rows, (row) => row.caseId)].map(([caseId, ofCase]) => ({
    person_id: keptId,
    case_id: caseId,
    ...spellColumns(
      combineSpells(
        ofCase.flatMap((row) => row.spells),
        today,
      ),
    ),
  }));
  await copyRows(client, "membership", combined);
}

/**
 * Makes two people one. The caller has checked scope, holds the "matching" lock, and afterwards
 * runs the comparisons that this schedules.
 */
export async function mergePeople(
  client: PoolClient,
  merge: Merge,
  today: Day,
): Promise<MovedRows> {
  const { keptId, mergedId } = merge;
  const { rows } = await client.query<{
    keptSsn: Buffer | null;
    mergedSsn: Buffer | null;
    hasIncome: boolean;
  }>(FILL_IN, [keptId, mergedId]);
  const { keptSsn, mergedSsn, hasIncome } = rows[0]!;
  if (mergedSsn && !mergedSsn.equals(keptSsn!)) {
    await afterSsnChanges(client, [{ personId: mergedId, from: mergedSsn, to: keptSsn }], today);
  }
  await combineMemberships(client, merge, today);
  const moved = await moveRows(client, { from: mergedId, to: keptId }, hasIncome ? ["income"] : []);
  // With no hash and no case, the old row is found by nothing.
  await client.query(
    `WITH merged AS (UPDATE person SET ssn_hash = NULL WHERE id = $2 RETURNING external_id)
     INSERT INTO person_alias (external_id, person_id, merged, merged_person_id)
     SELECT external_id, $1, true, $2 FROM merged`,
    [keptId, mergedId],
  );
  await joinLikeAlerts(client, keptId, today);
  await outdateAlerts(client, [keptId], "merged", today);
  await followPeople(client, [keptId], today);
  return moved;
}
