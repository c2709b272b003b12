import { decryptJson } from "@/lib/access/encryption";
import { readRecords } from "@/lib/caseload/stored-records/read-records";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { groupBy, inBatches } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import { db } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { MOVE_SOURCES, type Move, findMoves } from "../find-moves";
import type { Report } from "../report";
import { joinStaff, narrowed, whereWanted } from "../report-context";

const PEOPLE_PER_BATCH = 500;

export const moves: Report = {
  title: "Moves between counties and states",
  description:
    "People whose county changed between two BENDEX records, or whom BENDEX or PARIS shows with another state. A match is a lead, not proof of a move.",
  columns: [
    { key: "source", label: "Source" },
    { key: "from", label: "From" },
    { key: "to", label: "To" },
    { key: "people", label: "People", type: "count" },
  ],
  async *rows(context) {
    const { from, to, source } = context.filter;
    const sources = MOVE_SOURCES.filter((each) => (source ?? each) === each);
    const people = await db().$queryRaw<{ id: number; aidStart: Day | null }[]>`
      SELECT m.person_id AS id, min(m.aid_start)::text AS "aidStart"
      FROM membership m JOIN agency_case c ON c.id = m.case_id ${joinStaff("c.worker")}
      WHERE ${whereWanted(narrowed(context, { kind: null }), { programs: "m.programs" })}
        AND (EXISTS (SELECT FROM exchange_record r JOIN incoming_file f ON f.id = r.file_id
                    WHERE r.person_id = m.person_id AND f.source = ANY(${sources}::text[])
                      AND f.received_on BETWEEN ${from}::date AND ${to}::date)
          OR EXISTS (SELECT FROM kept_move WHERE person_id = m.person_id))
      GROUP BY m.person_id`;

    const counts = new Map<string, number>();
    for (const batch of inBatches(people, PEOPLE_PER_BATCH)) {
      const personId = { in: batch.map(({ id }) => id) };
      const records = await readRecords({
        personId,
        file: { source: { in: sources }, receivedOn: { lte: toDbDate(to) } },
      });
      const kept = await db().keptMove.findMany({
        where: { personId, receivedOn: { gte: toDbDate(from), lte: toDbDate(to) } },
      });
      const byPerson = groupBy(records, ({ ref }) => ref.personId);
      const keptByPerson = groupBy(kept, (each) => each.personId);
      for (const { id, aidStart } of batch) {
        const keys = findMoves(byPerson.get(id) ?? [], aidStart)
          .flatMap(({ move, receivedOn }) => (receivedOn >= from ? move : []))
          .concat((keptByPerson.get(id) ?? []).map(({ encrypted }) => decryptJson<Move>(encrypted)))
          .filter((move) => sources.includes(move.source))
          .map((move) => JSON.stringify(move));
        for (const key of new Set(keys)) counts.set(key, (counts.get(key) ?? 0) + 1);
      }
    }
    yield [...counts.keys()].sort().map((key) => {
      const move = JSON.parse(key) as Move;
      return { cells: { ...move, source: sourceLabel(move.source), people: counts.get(key)! } };
    });
  },
};
