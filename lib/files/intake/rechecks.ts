import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db, inRawTransaction } from "@/lib/platform/database";
import { fromDbDate, toDbDate } from "@/lib/platform/dates";
import { lock } from "@/lib/platform/locks";
import { compareAgain } from "./compare-file";
import { sourceById } from "./sources";

/** Compares a record again once its result may have changed. The due day starts the clock. */
export async function runDueRechecks(): Promise<void> {
  const now = await loadPolicyAndDate();
  const due = await db().recheck.findMany({
    where: { dueOn: { lte: toDbDate(now.today) } },
    include: { file: { select: { source: true } } },
    orderBy: { id: "asc" },
  });
  for (const { id, personId, fileId, dueOn, file } of due) {
    const { taxData } = sourceById(file.source);
    const origin = { ...now, ...file, taxData, fileId, receivedOn: fromDbDate(dueOn), runOn: null };
    await inRawTransaction(async (client) => {
      await lock(client, "matching");
      const { rowCount } = await client.query("DELETE FROM recheck WHERE id = $1", [id]);
      if (rowCount === 1) await compareAgain(client, origin, [personId]);
    });
  }
}
