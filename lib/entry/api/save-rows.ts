import { Readable } from "node:stream";
import type { PoolClient } from "pg";
import { readTable } from "@/lib/core/records/read-table";
import { updateOutdatedAlerts } from "@/lib/files/intake/rechecks";
import { SOURCES } from "@/lib/files/intake/sources";
import type { RowBatch } from "@/lib/partners/contracts/read-rows";
import type { ImportContext, LoadResult } from "@/lib/partners/contracts/source";
import { inRawTransaction } from "@/lib/platform/database";
import { lock } from "@/lib/platform/locks";
import type { Call } from "./endpoint";
import type { JsonTable } from "./json-rows";
import { faultyFields, tryLater } from "./problem";

const LOCK_TIMED_OUT = "55P03";
const BUSY_SECONDS = 30;

function busy(): Error {
  const cause = "An import or another request is using the caseload. Nothing changed: try again.";
  return tryLater(503, cause, BUSY_SECONDS);
}

/** A caseload file that came earlier would undo this change if it were imported after it. */
async function refuseWhileCaseloadWaits(client: PoolClient): Promise<void> {
  const sources = SOURCES.filter(({ permission }) => permission === "caseload.import");
  const { rowCount } = await client.query(
    "SELECT FROM incoming_file WHERE status IN ('waiting', 'running') AND source = ANY($1)",
    [sources.map(({ id }) => id)],
  );
  if (rowCount) throw busy();
}

/** One transaction with the caseload to itself. It does not wait out a long import. */
export async function changeCaseload<T>(work: (client: PoolClient) => Promise<T>): Promise<T> {
  try {
    return await inRawTransaction(async (client) => {
      await refuseWhileCaseloadWaits(client);
      await client.query("SET LOCAL lock_timeout = '3s'");
      await lock(client, "matching");
      return work(client);
    });
  } catch (error) {
    throw (error as { code?: string }).code === LOCK_TIMED_OUT ? busy() : error;
  }
}

/** Saves rows with a file's loader. Where a file would have a row set aside, it refuses them all. */
export async function saveRows<T extends { person_id: string } | { case_number: string }>(
  client: PoolClient,
  { actor, now }: Pick<Call<unknown, unknown>, "actor" | "now">,
  { rows, absent, pathOf }: JsonTable<T>,
  load: (intake: ImportContext, batches: AsyncIterable<RowBatch<T>>) => Promise<LoadResult>,
): Promise<LoadResult> {
  const intake: ImportContext = {
    ...now,
    client,
    file: { id: 0, receivedOn: now.today, uploadedBy: actor.username },
    options: {},
    request: {
      personIds: rows.flatMap(({ values }) => ("person_id" in values ? values.person_id : [])),
    },
    bytes: Readable.from([]),
    readTable,
    async count(_records, bad) {
      const faults = bad.flatMap(({ line, problems }) =>
        problems.map(({ field, message }) => [
          pathOf(line, field),
          message.replace(/ \(lines? .*\)/, ""),
        ]),
      );
      if (faults.length > 0) throw faultyFields(Object.fromEntries(faults));
    },
    finishReading() {},
    reportProgress() {},
  };
  const result = await load(intake, Readable.from([{ absent, rows }]));
  await updateOutdatedAlerts(client, now);
  return result;
}

/** Our own id for each of the agency's person ids that is on the caseload. */
export async function findPeople(
  client: PoolClient,
  externalIds: readonly string[],
): Promise<Map<string, number>> {
  const { rows } = await client.query<{ external_id: string; id: number }>(
    `SELECT external_id, id FROM unnest($1::text[]) AS external_id, person_named(external_id) AS id
     WHERE id IS NOT NULL`,
    [externalIds],
  );
  return new Map(rows.map((row) => [row.external_id, row.id]));
}
