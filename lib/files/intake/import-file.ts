import type { PoolClient } from "pg";
import { auditInBulkTransaction } from "@/lib/access/audit";
import { recountCleared } from "@/lib/casework/cleared/recount-cleared";
import type { KeptMapping } from "@/lib/core/records/file-format";
import { mappedReader } from "@/lib/core/records/mapped-reader";
import { readTable } from "@/lib/core/records/read-table";
import type { Day } from "@/lib/core/values/day";
import { Refusal } from "@/lib/core/values/refusal";
import { makeUndoable } from "@/lib/files/caseload/undo/replaced-rows";
import { countOfKind } from "@/lib/partners/contracts/changes";
import type { ImportOptions } from "@/lib/partners/contracts/import-options";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { inRawTransaction, pool } from "@/lib/platform/database";
import { lock } from "@/lib/platform/locks";
import { log } from "@/lib/platform/log";
import { refuseOlderExtract } from "./check-options";
import { readContent } from "./file-content";
import { dequeueImport } from "./import-queue";
import { type ImportSummary, readSummary } from "./import-summary";
import { keepAsPreview } from "./preview";
import { progressReporter } from "./progress";
import { updateOutdatedAlerts } from "./rechecks";
import { SOURCES, sourceById, sourcesUndoneWith } from "./sources";
import { Tally } from "./tally";

interface UnfinishedFile {
  id: number;
  source: string;
  size: number;
  receivedOn: Day;
  uploadedBy: string;
  mapping: KeptMapping | null;
  options: ImportOptions;
  status: string;
}

/** The part of the progress bar that reading gets. The rest is for what follows. */
const READING_SHARE = 0.6;

/** Waits for anyone else who is importing the file. Undefined when it is then finished. */
async function claim(client: PoolClient, fileId: number): Promise<UnfinishedFile | undefined> {
  await lock(client, "file", fileId);
  const { rows } = await client.query<UnfinishedFile>(
    `SELECT id, source, size, received_on AS "receivedOn", uploaded_by AS "uploadedBy",
            mapping, options, status
     FROM incoming_file WHERE id = $1 AND status IN ('trial', 'previewing', 'waiting', 'running')`,
    [fileId],
  );
  return rows[0];
}

async function load(client: PoolClient, file: UnfinishedFile, now: PolicyAndDate): Promise<void> {
  const tally = new Tally(client, file.id);
  const progress = progressReporter(file.id);
  progress(0);
  const source = sourceById(file.source);
  await refuseOlderExtract(client, file);
  const result = await source.load({
    ...now,
    client,
    file,
    options: file.options,
    bytes: readContent(file.id, (bytes) => progress((READING_SHARE * bytes) / file.size)),
    readTable: file.mapping ? mappedReader(file.mapping.format) : readTable,
    count: (records, bad) => tally.count(records, bad),
    finishReading: () => tally.refuseIfMostlyBad(),
    reportProgress: (share) => progress(READING_SHARE + (1 - READING_SHARE) * share),
  });

  const {
    runOn,
    variant,
    unmatched = 0,
    alertsOpened = 0,
    alertsUpdated = 0,
    cleared = 0,
    changes = [],
    warnings = [],
  } = result;
  if (source.undoGroup) await makeUndoable(client, file.id, sourcesUndoneWith(source));
  await lock(client, "matching");
  await updateOutdatedAlerts(client, now);
  const { records, setAside } = tally;
  if (cleared > 0) await recountCleared(client, file.id);
  await client.query(
    `UPDATE incoming_file
     SET status = CASE WHEN status IN ('previewing', 'trial') THEN status ELSE 'done' END,
         percent_done = 100,
         run_on = $2, variant = $3, records = $4,
         set_aside = $5, unmatched = $6, alerts_opened = $7, alerts_updated = $8, cleared = $9,
         people_added = $10, people_changed = $11, changes = $12, warnings = $13
     WHERE id = $1`,
    [
      file.id,
      runOn,
      variant,
      records,
      setAside,
      unmatched,
      alertsOpened,
      alertsUpdated,
      cleared,
      countOfKind(changes, "added"),
      countOfKind(changes, "changed"),
      JSON.stringify(changes),
      warnings,
    ],
  );
  const detail = { fileId: file.id, source: file.source, records, setAside, alertsOpened };
  await auditInBulkTransaction(client, { username: file.uploadedBy }, "file.imported", detail);
}

async function refuse(client: PoolClient, file: UnfinishedFile, cause: string): Promise<void> {
  await client.query("UPDATE incoming_file SET status = 'refused', refusal = $2 WHERE id = $1", [
    file.id,
    cause,
  ]);
  const detail = { fileId: file.id, source: file.source };
  await auditInBulkTransaction(client, { username: file.uploadedBy }, "file.refused", detail);
}

/** The file as it came holds people who are not our clients, so it is not kept. */
async function tidyUp(client: PoolClient, file: UnfinishedFile): Promise<void> {
  if (file.status === "trial") {
    await client.query("ROLLBACK TO untouched");
    await client.query("DELETE FROM incoming_file WHERE id = $1", [file.id]);
  } else {
    await client.query("DELETE FROM file_chunk WHERE file_id = $1", [file.id]);
    await dequeueImport(client, file.id);
  }
}

const CASELOAD_SOURCES = SOURCES.filter((each) => each.permission === "caseload.import").map(
  ({ id }) => id,
);

/** With several workers, a match must not be compared with a caseload that is older than it. */
async function finishEarlierCaseloads(fileId: number): Promise<void> {
  const { rows } = await pool().query<{ id: number }>(
    `SELECT id FROM incoming_file
     WHERE id < $1 AND status IN ('waiting', 'running') AND source = ANY($2) ORDER BY id`,
    [fileId, CASELOAD_SOURCES],
  );
  for (const { id } of rows) await importFile(id);
}

/** Imports a stored file in one transaction: all of it, or nothing. Safe to call again. */
export async function importFile(fileId: number): Promise<ImportSummary> {
  await finishEarlierCaseloads(fileId);
  const now = await loadPolicyAndDate();
  return inRawTransaction(async (client) => {
    const file = await claim(client, fileId);
    if (!file) return readSummary(client, fileId);

    await client.query("SAVEPOINT untouched");
    try {
      await load(client, file, now);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      await client.query("ROLLBACK TO untouched");
      await refuse(client, file, error.message);
    }
    const summary = await readSummary(client, fileId);
    if (file.status === "previewing" && !summary.refusal) await keepAsPreview(client, fileId);
    else await tidyUp(client, file);
    const { problems, changes, ...counts } = summary;
    log.info({ fileId, ...counts, as: file.status }, "A file was read");
    return summary;
  });
}

/** Gives up on a file whose import keeps failing, so that it can be sent again. */
export async function abandonFile(fileId: number): Promise<void> {
  await inRawTransaction(async (client) => {
    const file = await claim(client, fileId);
    if (!file) return;
    await client.query("SAVEPOINT untouched");
    await refuse(client, file, "Matchdesk failed while importing it. Its log has the cause.");
    await tidyUp(client, file);
  });
}
