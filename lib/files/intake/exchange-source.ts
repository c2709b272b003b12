import { recordTablesFor } from "@/lib/caseload/stored-records/record-tables";
import { reviseTaxAlerts } from "@/lib/casework/tax-data/revise-tax-alerts";
import type { Exchange, FileLabel, ReadRecord } from "@/lib/core/exchanges/exchange";
import type { Policy } from "@/lib/core/settings/settings";
import { type Day, yearOf } from "@/lib/core/values/day";
import { Refusal } from "@/lib/core/values/refusal";
import { stateName } from "@/lib/core/values/states";
import { mapStream, nextStage, readAhead, regroup } from "@/lib/core/values/streams";
import type { GoodRecord, ImportListener } from "@/lib/partners/contracts/import-listener";
import type { BadRow, ImportContext, LoadResult, Source } from "@/lib/partners/contracts/source";
import { compareFile } from "./compare-file";
import { findPeople } from "./find-people";
import { FullWageFile } from "./full-wage-file";
import { listenersOf } from "./listeners";
import { type EncryptedBatch, type FoundRecord, RecordWriter } from "./record-writer";

/** About a thousand records, or fewer when they are long. */
const BATCH_WEIGHT = 2_000_000;

function weightOf({ content }: ReadRecord): number {
  return 1000 + content.length;
}

function checkState({ state }: FileLabel, policy: Policy): void {
  if (!state || !policy.state || state === policy.state) return;
  throw new Refusal(
    `The file was made for ${stateName(state)}, and this agency is in ${stateName(policy.state)}.`,
  );
}

interface ReadBatch {
  good: GoodRecord[];
  bad: BadRow[];
  /** The date of any record that has none of its own. */
  fileDate: Day;
}

type MatchedBatch = Omit<ReadBatch, "good"> & { good: FoundRecord[] };

type EncryptedRecords = MatchedBatch & { encrypted: EncryptedBatch };

/** Stage 1: reads the records. What the file's header says is put into `label` as it is met. */
function readRecords(
  exchange: Exchange,
  intake: ImportContext,
  label: FileLabel,
): AsyncIterable<ReadBatch> {
  const batches = exchange.read(intake.bytes, {
    thisYear: yearOf(intake.today),
    readTable: intake.readTable,
    onLabel(next) {
      checkState(next, intake.policy);
      // Files that were joined into one keep the first run date, which gives the earliest deadline.
      label.runOn ??= next.runOn;
      label.variant ??= next.variant;
    },
  });
  return mapStream(regroup(batches, BATCH_WEIGHT, weightOf), async (batch) => ({
    good: batch.filter((record) => "reading" in record),
    bad: batch.filter((record) => "problems" in record),
    fileDate: label.runOn ?? intake.file.receivedOn,
  }));
}

/** Stage 2: finds the people whom each record is about. */
async function matchToPeople({ good, ...rest }: ReadBatch): Promise<MatchedBatch> {
  const people = await findPeople(good.map((record) => record.reading));
  return {
    ...rest,
    good: good.map((record, at) => Object.assign(record, { people: people[at]! })),
  };
}

/** Stage 3: encrypts the records that are kept. */
async function encryptRecords(
  batch: MatchedBatch,
  writer: RecordWriter,
): Promise<EncryptedRecords> {
  return { ...batch, encrypted: await writer.encrypt(batch.good, batch.fileDate) };
}

/** Stage 4: stores the good records, and sets the bad ones aside. */
async function storeRecords(
  { good, bad, encrypted }: EncryptedRecords,
  { taxData }: Exchange,
  intake: ImportContext,
  writer: RecordWriter,
): Promise<void> {
  // Set-aside rows are not stored apart as tax data must be, so a bad one's content is dropped.
  const setAside = taxData ? bad.map((row) => ({ ...row, content: "" })) : bad;
  await intake.count(good.length + bad.length, setAside);
  await writer.write(encrypted);
}

/** Stage 5: lets requests and enrollments take their answers from the records. */
async function tellListeners(
  { good }: MatchedBatch,
  listeners: readonly ImportListener[],
): Promise<void> {
  const matched = good.map(({ line, content, reading, people }) => {
    return { line, content, reading, personIds: people.map(({ id }) => id) };
  });
  for (const listener of listeners) await listener.onBatch(matched);
}

/** Takes the file through the five stages. Each works on its next batch while the one after is busy. */
async function storeExchangeFile(
  exchange: Exchange,
  intake: ImportContext,
  writer: RecordWriter,
  fullFile: FullWageFile | null,
): Promise<FileLabel> {
  const label: FileLabel = {};
  // History answers no request of ours, and must not lead to a new one.
  const listeners = intake.options.history ? [] : listenersOf(exchange.id, intake);
  const read = readRecords(exchange, intake, label);
  const matched = nextStage(read, matchToPeople);
  const encrypted = nextStage(matched, (batch) => encryptRecords(batch, writer));
  for await (const batch of readAhead(encrypted)) {
    await storeRecords(batch, exchange, intake, writer);
    await tellListeners(batch, listeners);
    fullFile?.note(batch);
  }
  intake.finishReading();
  for (const listener of listeners) await listener.onEnd?.();
  return label;
}

/** The state's own files, which show employers and accounts that BEER and the IRS need not. */
const REVISES_TAX_ALERTS = ["wage", "state-assets"];

/** The one pipeline for every exchange: read, match, store, compare. */
export function exchangeSource(exchange: Exchange): Source {
  const { id, label, description, taxData, table } = exchange;
  return {
    id,
    label,
    description,
    taxData,
    table,
    permission: "files.import",
    choices: id === "wage" ? ["full", "history"] : ["history"],
    async load(intake): Promise<LoadResult> {
      // Statistics know nothing of this transaction's rows, and would scan a table for each batch.
      await intake.client.query("SET LOCAL enable_seqscan = off");
      const writer = new RecordWriter(intake, recordTablesFor(exchange));
      const fullFile = intake.options.full ? new FullWageFile(intake) : null;
      const fileLabel = await storeExchangeFile(exchange, intake, writer, fullFile);
      const warnings = await fullFile?.addZeros(writer);
      const raised = await compareFile(exchange, intake, writer, fileLabel.runOn ?? null);
      if (REVISES_TAX_ALERTS.includes(id))
        await reviseTaxAlerts(intake.client, [...writer.people], intake.today);
      return { ...fileLabel, ...raised, warnings, unmatched: writer.unmatched };
    },
  };
}
