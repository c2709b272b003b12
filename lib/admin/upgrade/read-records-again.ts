// Version 0.1 kept fewer facts of each record, and never compared birth dates. Its records are read
// again from their text.

import type { PoolClient } from "pg";
import { decryptJson } from "@/lib/access/encryption";
import { openBlock } from "@/lib/caseload/stored-records/blocks";
import type { Reversal } from "@/lib/caseload/stored-records/doubt-alerts";
import { recordTablesFor } from "@/lib/caseload/stored-records/record-tables";
import {
  type SharingRow,
  rewriteFacts,
  screenFor,
} from "@/lib/caseload/stored-records/rewrite-facts";
import { SAME_SSN_COLUMN, SUBJECT_COLUMNS } from "@/lib/caseload/stored-records/verdicts";
import type { Reading } from "@/lib/core/exchanges/exchange";
import { EXCHANGES, exchangeById } from "@/lib/core/exchanges/registry";
import { sdxTable } from "@/lib/core/exchanges/sdx";
import type { Cells } from "@/lib/core/records/table";
import type { Fact } from "@/lib/core/rules/facts";
import type { Policy } from "@/lib/core/settings/settings";
import { type Day, yearOf } from "@/lib/core/values/day";

const BLOCKS_PER_BATCH = 40;

const NO_TEXT =
  "This record was stored by an earlier version, which did not read all that bears on the amount.";

interface StoredFile {
  id: number;
  source: string;
  variant: string | null;
  receivedOn: Day;
}

interface StoredRow extends SharingRow {
  line: number;
  encrypted: Buffer;
}

function asLeads(facts: readonly Fact[]): Fact[] {
  return facts.map((fact) => (fact.type === "benefit" ? { leadBecause: NO_TEXT, ...fact } : fact));
}

/**
 * SDX's amounts paid used to be taken for the benefit, and its gross amounts and processing date
 * were kept under their own headers. Where there is no such header, nobody can tell which it was.
 */
function withSdxColumns(content: string): { content: string; isSure: boolean } {
  const stored = JSON.parse(content) as Cells;
  const added = Object.fromEntries(
    Object.entries(stored).flatMap(([header, cell]) => {
      const key = sdxTable.keyOf(header);
      return key && key !== header ? [[key, cell]] : [];
    }),
  );
  const isSure = "federal_amount" in added;
  const paid = {
    ...(isSure && { federal_paid: stored.federal_amount }),
    ...("state_amount" in added && { state_paid: stored.state_amount }),
  };
  return { content: JSON.stringify({ ...stored, ...paid, ...added }), isSure };
}

function readAgain(file: StoredFile, text: string | undefined): Reading | null {
  if (text === undefined) return null;
  const { content, isSure } =
    file.source === "sdx" ? withSdxColumns(text) : { content: text, isSure: true };
  const reading = exchangeById(file.source)!.readAgain(content, {
    ...file,
    thisYear: yearOf(file.receivedOn),
  });
  return reading && !isSure ? { ...reading, facts: asLeads(reading.facts) } : reading;
}

async function readLines(
  client: PoolClient,
  file: StoredFile,
  { from, to, policy }: { from: number; to: number | null; policy: Policy },
): Promise<Reversal[]> {
  const tables = recordTablesFor(exchangeById(file.source)!);
  const within = (column: string): string =>
    `file_id = $1 AND ${column} >= $2 AND ($3::int IS NULL OR ${column} < $3)`;
  const blocks = await client.query<{ sealed: Buffer }>(
    `SELECT sealed FROM ${tables.block} WHERE ${within("first_line")}`,
    [file.id, from, to],
  );
  const texts = new Map(blocks.rows.flatMap(({ sealed }) => openBlock(sealed)));
  const { rows } = await client.query<StoredRow>(
    `SELECT ${SUBJECT_COLUMNS}, line, sealed_facts AS encrypted,
       ${SAME_SSN_COLUMN}
     FROM ${tables.record} JOIN person p ON p.id = person_id WHERE ${within("line")}`,
    [file.id, from, to],
  );

  const isDoubt = (facts: readonly Fact[]): boolean =>
    facts.every(({ type }) => type === "identity");
  const reversals: Reversal[] = [];
  const changes = rows.map((row) => {
    const before = decryptJson<Fact[]>(row.encrypted);
    const reading = readAgain(file, texts.get(row.line));
    const read = reading ? screenFor(row, reading, reading.facts, { ...file, policy, tables }) : [];
    const facts = read.length > 0 ? read : asLeads(before);
    const ref = { personId: row.id, fileId: file.id, line: row.line };
    if (isDoubt(facts) !== isDoubt(before)) reversals.push({ ...ref, doubted: isDoubt(facts) });
    return { ...ref, asOf: reading?.asOf, facts };
  });
  await rewriteFacts(client, tables, changes);
  return reversals;
}

export async function readRecordsAgain(client: PoolClient, policy: Policy): Promise<Reversal[]> {
  const { rows: files } = await client.query<StoredFile>(
    `SELECT id, source, variant, received_on AS "receivedOn" FROM incoming_file WHERE source = ANY($1) ORDER BY id`,
    [EXCHANGES.map(({ id }) => id)],
  );
  const reversals: Reversal[] = [];
  for (const file of files) {
    const { rows } = await client.query<{ line: number }>(
      `SELECT first_line AS line FROM ${recordTablesFor(exchangeById(file.source)!).block}
       WHERE file_id = $1 ORDER BY first_line`,
      [file.id],
    );
    const starts = [
      0,
      ...rows.filter((_, at) => at > 0 && at % BLOCKS_PER_BATCH === 0).map(({ line }) => line),
    ];
    for (const [at, from] of starts.entries()) {
      reversals.push(
        ...(await readLines(client, file, { from, to: starts[at + 1] ?? null, policy })),
      );
    }
  }
  return reversals;
}
