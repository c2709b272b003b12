import type { KeyObject } from "node:crypto";
import pg from "pg";
import { decrypt } from "@/lib/access/encryption";
import { Refusal } from "@/lib/core/values/refusal";
import { TRIGGERS, type Table, listTables, without } from "@/lib/platform/catalog";
import { encryptWith } from "@/lib/platform/keys/cipher";

const ROWS_PER_BATCH = 5000;
const BYTES_PER_BATCH = 16 * 1024 ** 2;

type Row = [place: string, ...values: (Buffer | null)[]];

function reencrypted(value: Buffer, key: KeyObject, table: string): Buffer {
  try {
    return encryptWith(key, decrypt(value));
  } catch {
    throw new Refusal(`A value in the table ${table} is damaged, so the key was not changed.`);
  }
}

async function reencryptTable(
  client: pg.ClientBase,
  table: Table,
  key: KeyObject,
): Promise<number> {
  const name = pg.escapeIdentifier(table.name);
  const columns = table.encrypted.map(pg.escapeIdentifier);
  const size = columns.map((column) => `coalesce(octet_length(${column}), 0)`).join(" + ");
  const sizes = await client.query<{ widest: number | null }>(
    `SELECT max(${size}) AS widest FROM ${name}`,
  );
  const fitting = Math.ceil(BYTES_PER_BATCH / (sizes.rows[0]?.widest || 1));
  const fetch = `FETCH ${Math.min(ROWS_PER_BATCH, fitting)} FROM sealed_rows`;
  const update = `
    UPDATE ${name} t SET ${columns.map((column) => `${column} = fresh.${column}`).join()}
    FROM unnest($1::tid[], ${columns.map((_, at) => `$${at + 2}::bytea[]`).join()})
      AS fresh (place, ${columns.join()})
    WHERE t.ctid = ANY($1) AND t.ctid = fresh.place`;

  // A cursor does not see the rows that its own transaction writes later.
  await client.query(
    `DECLARE sealed_rows CURSOR FOR SELECT ctid, ${columns.join()} FROM ${name} WHERE ${size} > 0`,
  );
  let count = 0;
  for (;;) {
    const { rows } = await client.query<Row>({ text: fetch, rowMode: "array" });
    if (rows.length === 0) break;
    const values = columns.map((_, at) =>
      rows.map(([, ...old]) => old[at] && reencrypted(old[at], key, table.name)),
    );
    await client.query(update, [rows.map(([place]) => place), ...values]);
    count += rows.length;
  }
  await client.query("CLOSE sealed_rows");
  return count;
}

/** Encrypts every encrypted column again, under `key`. Gives the number of rows. */
export async function reencryptEverything(client: pg.ClientBase, key: KeyObject): Promise<number> {
  const tables = (await listTables(client)).filter(({ encrypted }) => encrypted.length > 0);
  return without(client, TRIGGERS, tables, async () => {
    let count = 0;
    for (const table of tables) count += await reencryptTable(client, table, key);
    return count;
  });
}
