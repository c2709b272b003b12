import type { PoolClient } from "pg";
import type { Tx } from "./database";

/** Screens use Prisma's transactions and imports use pg's. Some statements serve both. */
export type AnyTransaction = Tx | Pick<PoolClient, "query">;

export async function execute(
  transaction: AnyTransaction,
  sql: string,
  values: unknown[],
): Promise<void> {
  if ("$executeRawUnsafe" in transaction) await transaction.$executeRawUnsafe(sql, ...values);
  else await transaction.query(sql, values);
}

/** The rows of a query. They go through JSON, so that both kinds of transaction give the same types. */
export async function selectRows<T>(
  transaction: AnyTransaction,
  sql: string,
  values: unknown[],
): Promise<T[]> {
  const asJson = `WITH found AS (${sql}) SELECT to_json(found) AS row FROM found`;
  const rows =
    "$queryRawUnsafe" in transaction
      ? await transaction.$queryRawUnsafe<{ row: T }[]>(asJson, ...values)
      : (await transaction.query<{ row: T }>(asJson, values)).rows;
  return rows.map(({ row }) => row);
}

/**
 * SQL for "any of the ids in $1". It hides how many there are: on a table that is filling faster
 * than its statistics, PostgreSQL would expect a thousand ids to match every row, and scan them all.
 */
export const ANY_GIVEN_ID = "ANY(ARRAY(SELECT unnest($1::int[])))";
