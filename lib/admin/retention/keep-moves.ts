import type { PoolClient } from "pg";
import { encryptJson } from "@/lib/access/encryption";
import { readRecords } from "@/lib/caseload/stored-records/read-records";
import { type RecordRef, refKey } from "@/lib/core/rules/facts";
import { groupBy } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import { copyRows } from "@/lib/platform/copy";
import { MOVE_SOURCES, findMoves } from "@/lib/reports/find-moves";

/** The report of moves is the only one counted from records, so its moves are noted before they go. */
export async function keepMoves(client: PoolClient, due: readonly RecordRef[]): Promise<void> {
  const { rows: people } = await client.query<{ id: number; aidStart: Day | null }>(
    `SELECT person_id AS id, min(aid_start) AS "aidStart"
     FROM unnest($1::int[], $2::int[]) AS due (person_id, file_id)
     JOIN incoming_file f ON f.id = file_id JOIN membership USING (person_id)
     WHERE source = ANY($3) GROUP BY person_id`,
    [due.map((each) => each.personId), due.map((each) => each.fileId), MOVE_SOURCES],
  );
  const records = await readRecords({
    personId: { in: people.map(({ id }) => id) },
    file: { source: { in: MOVE_SOURCES } },
  });
  const byPerson = groupBy(records, ({ ref }) => ref.personId);
  const going = new Set(due.map(refKey));
  const rows = people.flatMap(({ id, aidStart }) =>
    findMoves(byPerson.get(id) ?? [], aidStart)
      .filter(({ refs }) => refs.some((ref) => going.has(refKey(ref))))
      .map(({ move, receivedOn }) => ({
        person_id: id,
        received_on: receivedOn,
        sealed: encryptJson(move),
      })),
  );
  await copyRows(client, "kept_move", rows);
}
