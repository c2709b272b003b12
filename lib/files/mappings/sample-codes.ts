import { Readable } from "node:stream";
import type { FileFormat } from "@/lib/core/records/file-format";
import { mappedReader, translatorsOf } from "@/lib/core/records/mapped-reader";
import type { TableRow } from "@/lib/core/records/read-table";
import type { Table } from "@/lib/core/records/table";
import { type CodeTranslator, canBeShown, codeKey } from "@/lib/core/records/translate-codes";
import { distinct } from "@/lib/core/values/collections";
import { Refusal } from "@/lib/core/values/refusal";
import { SAMPLE_BYTES } from "./sample-size";

const MOST_OFFERED = 60;

/** What a sample has in one column that the column's codes do not list. */
export interface UnlistedCodes {
  codes: string[];
  /** There are others: too many, too long, or like an SSN. */
  hasMore: boolean;
}

/** The sample's rows with their codes as the file has them. */
async function untranslatedRows(
  sample: Buffer,
  format: FileFormat,
  table: Table,
): Promise<TableRow[]> {
  const columns = Object.entries(format.columns).map(([key, origin]) => {
    return [key, { ...origin, codes: undefined }] as const;
  });
  const read = mappedReader({ ...format, columns: Object.fromEntries(columns) });
  const batches: TableRow[][] = [];
  try {
    for await (const rows of read(Readable.from([sample]), table)) batches.push(rows);
  } catch (error) {
    // A sample may stop inside a record. The preview reports any refusal that matters.
    if (!(error instanceof Refusal)) throw error;
  }
  const whole = batches.flat().slice(0, sample.length < SAMPLE_BYTES ? undefined : -1);
  return whole.filter(({ problem }) => problem?.field !== "record");
}

function unlistedIn(cells: readonly string[], translator: CodeTranslator): UnlistedCodes {
  const unread = distinct(cells).filter((cell) => translator.unlisted(cell).length > 0);
  const shown = unread.filter(canBeShown);
  const codes = distinct(shown.flatMap((cell) => translator.unlisted(cell)).map(codeKey)).sort();
  return {
    codes: codes.slice(0, MOST_OFFERED),
    hasMore: codes.length > MOST_OFFERED || shown.length < unread.length,
  };
}

/** For each column that translates codes, by its key, what the editor offers to add. */
export async function unlistedCodes(
  sample: Buffer,
  format: FileFormat,
  table: Table,
): Promise<Record<string, UnlistedCodes>> {
  const translators = [...translatorsOf(format)];
  const rows = translators.length > 0 ? await untranslatedRows(sample, format, table) : [];
  return Object.fromEntries(
    translators.map(([key, translator]) => {
      const column = rows.map(({ cells }) => cells[key] ?? "");
      return [key, unlistedIn(column, translator)];
    }),
  );
}
