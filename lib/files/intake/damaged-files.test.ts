import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readRecipients } from "@/lib/core/exchanges/recipients/read-recipients";
import { exchangeById } from "@/lib/core/exchanges/registry";
import { readTable } from "@/lib/core/records/read-table";
import type { Source } from "@/lib/partners/contracts/source";
import { outcomeOf, streamOf } from "@/test/byte-streams";
import { fixturePath } from "@/test/fixture-files";
import { quartersLine } from "@/test/quarters-files";
import { SOURCES } from "./sources";

const FIXTURES: Record<string, string> = {
  bendex: "first-day/bendex-1.txt",
  sves: "ssa/sves.txt",
  death: "ssa/death.txt",
  prisoner: "ssa/prisoner.txt",
  sdx: "ssa/sdx.csv",
  beer: "state-matches/beer.txt",
  caseload: "first-day/caseload.csv",
  income: "first-day/income.csv",
  "new-hire": "first-day/new-hire-1.csv",
  pvs: "state-matches/pvs-1.csv",
  wage: "state-matches/wage.csv",
  paris: "state-matches/paris.csv",
  irs: "state-matches/irs.csv",
  "state-assets": "state-matches/state-assets.csv",
};

function soundFile({ id, table }: Source) {
  if (FIXTURES[id]) return fs.readFileSync(fixturePath(FIXTURES[id]));
  if (!table)
    return Buffer.from(id === "quarters" ? quartersLine({}) : "900100001".padEnd(256, "0"));
  const keys = Object.keys(table.columns);
  return Buffer.from(
    `${keys}\n${keys.map((key) => (key === "ssn" ? "900100001" : "2026-01-01"))}\n`,
  );
}

async function* read({ id, table }: Source, content: Uint8Array): AsyncGenerator<unknown[]> {
  const bytes = streamOf(content, [7, 4096]);
  const exchange = exchangeById(id);
  if (exchange) return yield* exchange.read(bytes, { thisYear: 2026, onLabel() {} });
  if (!table) return yield* readRecipients(bytes, 2026);
  for await (const rows of readTable(bytes, table))
    yield rows.map(({ cells }) => table.read(cells, { thisYear: 2026 }));
}

/** Stretches of the file are cut out, or replaced by any bytes. */
function damaged(sound: Buffer) {
  const cut = fc.tuple(fc.nat(sound.length), fc.nat(40), fc.uint8Array({ maxLength: 12 }));
  return fc
    .array(cut, { minLength: 1, maxLength: 8 })
    .map((cuts) =>
      cuts.reduce(
        (bytes, [at, length, put]) =>
          Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + length)]),
        sound,
      ),
    );
}

const anyBytes = fc.uint8Array({ maxLength: 3000, size: "max" });
const withSignature = fc
  .tuple(fc.constantFrom("504b0304", "fffe", "feff", "efbbbf", "1f8b"), anyBytes)
  .map(([signature, rest]) => Buffer.concat([Buffer.from(signature, "hex"), rest]));

test.each(SOURCES)("$id reads or refuses any bytes, and quotes no SSN", async (source) => {
  const survives = async (content: Uint8Array) => {
    const outcome = await outcomeOf(read(source, content));
    const said =
      typeof outcome === "string" ? outcome : outcome.map((record: any) => record.problems);
    expect(JSON.stringify(said)).not.toMatch(/\d{9}/);
  };
  const files = fc.oneof(
    { arbitrary: damaged(soundFile(source)), weight: 3 },
    anyBytes,
    withSignature,
  );
  await fc.assert(fc.asyncProperty(files, survives), { seed: 9, numRuns: 60 });
});
