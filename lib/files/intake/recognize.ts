import { Readable } from "node:stream";
import { readRecipients } from "@/lib/core/exchanges/recipients/read-recipients";
import { exchangeById } from "@/lib/core/exchanges/registry";
import { LIMITS } from "@/lib/core/records/limits";
import { personColumns } from "@/lib/core/records/person-columns";
import { readTable } from "@/lib/core/records/read-table";
import type { Table } from "@/lib/core/records/table";
import { isZip } from "@/lib/core/records/xlsx-rows";
import { Refusal } from "@/lib/core/values/refusal";
import type { Source } from "@/lib/partners/contracts/source";
import { SOURCES } from "./sources";

/** Enough for the readers to give a first batch before they notice that the rest is missing. */
const HEAD_BYTES = 1024 * 1024;

type Bytes = AsyncIterable<Uint8Array>;

/** The start of a file, or all of a workbook, whose index is at its end; and the whole file again. */
export async function peek(bytes: Bytes): Promise<{ head: Buffer; all: Bytes }> {
  const iterator = bytes[Symbol.asyncIterator]();
  const pieces: Buffer[] = [];
  const wanted = (): number => (pieces[0] && isZip(pieces[0]) ? LIMITS.xlsxBytes : HEAD_BYTES);
  for (let size = 0; size <= wanted(); size += pieces.at(-1)!.length) {
    const { done, value } = await iterator.next();
    if (done) break;
    pieces.push(Buffer.from(value));
  }
  const head = Buffer.concat(pieces);
  async function* all(): Bytes {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, all: all() };
}

async function firstBatch<T>(batches: AsyncIterable<T[]>): Promise<T[]> {
  try {
    for await (const batch of batches) if (batch.length > 0) return batch;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return [];
}

/** The table's columns that the file has. None when it lacks one that is required. */
async function columnsFound(table: Table, head: Buffer): Promise<string[]> {
  const [row] = await firstBatch(readTable(Readable.from([head]), table));
  return Object.keys(row?.cells ?? {}).filter((key) => Object.hasOwn(table.columns, key));
}

/** The sources in columns that explain the most of the file's headers. */
async function likeliestTables(
  head: Buffer,
): Promise<{ sources: Source[]; found: Map<Source, string[]> }> {
  const found = new Map<Source, string[]>();
  for (const source of SOURCES)
    if (source.table) found.set(source, await columnsFound(source.table, head));
  const most = Math.max(1, ...[...found.values()].map((columns) => columns.length));
  return {
    sources: [...found.keys()].filter((source) => found.get(source)!.length === most),
    found,
  };
}

async function readsAs({ id }: Source, head: Buffer, thisYear: number): Promise<boolean> {
  const bytes = Readable.from([head]);
  const records = await firstBatch<object>(
    exchangeById(id)?.read(bytes, { thisYear, onLabel() {} }) ?? readRecipients(bytes, thisYear),
  );
  return records.filter((record) => !("problems" in record)).length * 2 > records.length;
}

function oneOf(sources: readonly Source[]): string {
  return new Intl.ListFormat("en-US", { type: "disjunction" }).format(
    sources.map(({ label }) => label),
  );
}

const ANY_MATCH_HAS = [...Object.keys(personColumns), "dob"];

/** The only source that the file can be. It never guesses between two. */
export async function recognize(head: Buffer, thisYear: number): Promise<Source> {
  const { sources, found } = await likeliestTables(head);
  const likely = sources.filter((source) =>
    found.get(source)!.some((key) => !ANY_MATCH_HAS.includes(key)),
  );
  for (const source of sources.length > 0 ? [] : SOURCES) {
    if (!source.table && (await readsAs(source, head, thisYear))) likely.push(source);
  }
  if (likely.length === 1) return likely[0]!;
  const message =
    likely.length > 1
      ? `This could be ${oneOf(likely)}. Choose the kind of file.`
      : "Matchdesk cannot tell what this file is. Choose its kind to learn what is wrong with it, or make a mapping.";
  throw new Refusal(message, { source: message });
}

/** Few columns are required, so one source's table can pass for another's. */
export async function refuseOtherTable(source: Source, head: Buffer): Promise<void> {
  const { sources, found } = await likeliestTables(head);
  if (!found.get(source)?.length || sources.includes(source)) return;
  throw new Refusal(
    `The file has the columns of another source, ${oneOf(sources)}, not of ${source.label}.`,
  );
}
