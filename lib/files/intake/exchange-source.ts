import { shelfFor } from "@/lib/caseload/stored-records/shelves";
import type { Exchange, FileLabel, ReadRecord } from "@/lib/core/exchanges/exchange";
import type { Policy } from "@/lib/core/settings/settings";
import { yearOf } from "@/lib/core/values/day";
import { Refusal } from "@/lib/core/values/refusal";
import { stateName } from "@/lib/core/values/states";
import { mapStream, readAhead, regroup } from "@/lib/core/values/streams";
import type { Intake, LoadResult, Source } from "@/lib/partners/contracts/source";
import { compareFile } from "./compare-file";
import { findPeople } from "./find-people";
import { followersOf } from "./followers";
import { RecordWriter } from "./record-writer";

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

async function readFile(
  exchange: Exchange,
  intake: Intake,
  writer: RecordWriter,
): Promise<FileLabel> {
  let label: FileLabel = {};
  const followers = followersOf(exchange.id, intake);
  const batches = exchange.read(intake.bytes, {
    thisYear: yearOf(intake.today),
    readTable: intake.readTable,
    onLabel(next) {
      checkState(next, intake.policy);
      // Files that were joined into one keep the first run date, which gives the earliest deadline.
      label = { runOn: label.runOn ?? next.runOn, variant: label.variant ?? next.variant };
    },
  });
  const dated = mapStream(regroup(batches, BATCH_WEIGHT, weightOf), async (batch) => {
    const good = batch.filter((record) => "reading" in record);
    const bad = batch.filter((record) => "problems" in record);
    return { good, bad, fileDate: label.runOn ?? intake.file.receivedOn };
  });
  // While one batch is written, the next is sealed, a third is matched and a fourth is read.
  const found = mapStream(readAhead(dated), async ({ good, ...rest }) => {
    const people = await findPeople(good.map((record) => record.reading));
    return {
      ...rest,
      good: good.map((record, at) => Object.assign(record, { people: people[at]! })),
    };
  });
  const sealed = mapStream(readAhead(found), async (batch) => {
    return { ...batch, sealed: await writer.seal(batch.good, batch.fileDate) };
  });
  for await (const batch of readAhead(sealed)) {
    const { good, bad } = batch;
    // A bad row of tax data is not kept, since set-aside rows are not on the tax shelf.
    await intake.count(
      good.length + bad.length,
      exchange.taxData ? bad.map((row) => ({ ...row, content: "" })) : bad,
    );
    await writer.write(batch.sealed);
    const matched = good.map(({ line, content, reading, people }) => {
      return { line, content, reading, personIds: people.map(({ id }) => id) };
    });
    for (const follower of followers) await follower.onBatch(matched);
  }
  intake.finishReading();
  for (const follower of followers) await follower.onEnd?.();
  return label;
}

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
    async load(intake): Promise<LoadResult> {
      // Statistics know nothing of this transaction's rows, and would scan a table for each batch.
      await intake.client.query("SET LOCAL enable_seqscan = off");
      const writer = new RecordWriter(intake, shelfFor(exchange));
      const fileLabel = await readFile(exchange, intake, writer);
      const raised = await compareFile(exchange, intake, writer, fileLabel.runOn ?? null);
      return { ...fileLabel, ...raised, unmatched: writer.unmatched };
    },
  };
}
