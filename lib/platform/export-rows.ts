export type Cell = string | number | boolean | null;

/** A list is an array in JSON, and is joined by commas in a spreadsheet. */
export type ExportRow = Record<string, Cell | string[]>;

export const BATCH_SIZE = 2000;

/** Reads a list of any length in order of id, a batch at a time. */
export async function* byId<T extends { id: number }>(
  batchAfter: (id: number) => Promise<T[]>,
): AsyncGenerator<T[]> {
  for (
    let batch = await batchAfter(0);
    batch.length > 0;
    batch = await batchAfter(batch.at(-1)!.id)
  ) {
    yield batch;
  }
}
