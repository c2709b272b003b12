import { db } from "@/lib/platform/database";
import { lock } from "@/lib/platform/locks";
import { Problem } from "./problem";

// Ids are given before a commit, so a cursor on them would pass over a slow transaction. Positions
// are given by readers, one at a time, to what has committed. They are plain data, so a backup
// keeps them, and no open transaction holds them up.

export const CURSOR = /^(\d{1,15})_([\da-f]{8})$/;

interface Notice {
  eventId: bigint;
  cursor: string;
}

async function numberCommitted(): Promise<void> {
  await db().$transaction(async (tx) => {
    await lock(tx, "outcomes");
    await tx.$executeRaw`
      UPDATE outcome_notice notice
      SET position = fresh.position, mark = left(gen_random_uuid()::text, 8)
      FROM (
        SELECT event_id, row_number() OVER (ORDER BY event_id)
                         + (SELECT coalesce(max(position), 0) FROM outcome_notice) AS position
        FROM (SELECT event_id FROM outcome_notice WHERE position IS NULL
              ORDER BY event_id LIMIT 5000) AS oldest
      ) AS fresh
      WHERE notice.event_id = fresh.event_id`;
  });
}

async function positionOf(cursor: string): Promise<bigint> {
  const [, position, mark] = CURSOR.exec(cursor)!;
  const where = { position: BigInt(position!), mark };
  if (await db().outcomeNotice.count({ where })) return where.position;
  throw new Problem(
    409,
    "This database never gave that cursor, or was restored from before it. Go on from an earlier cursor, or from none.",
  );
}

export async function noticesAfter(cursor: string | undefined, take: number): Promise<Notice[]> {
  const after = cursor === undefined ? 0 : await positionOf(cursor);
  await numberCommitted();
  const rows = await db().outcomeNotice.findMany({
    where: { position: { gt: after } },
    orderBy: { position: "asc" },
    take,
  });
  return rows.map(({ eventId, position, mark }) => ({ eventId, cursor: `${position}_${mark}` }));
}
