import { Readable } from "node:stream";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { checkFormat, parseFormat } from "@/lib/core/records/file-format";
import { allRows } from "@/lib/core/records/headerless-rows";
import type { Line } from "@/lib/core/records/lines";
import { fixedLines, mappedReader } from "@/lib/core/records/mapped-reader";
import type { TableRow } from "@/lib/core/records/read-table";
import type { Table } from "@/lib/core/records/table";
import type { DescribedField } from "@/lib/core/records/value-type";
import { isZip } from "@/lib/core/records/xlsx-rows";
import { yearOf } from "@/lib/core/values/day";
import { Refusal } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { refuseTaxDataCodes } from "./check-values";
import { mappableSource } from "./mappable-sources";
import { type UnlistedCodes, unlistedCodes } from "./sample-codes";
import { firstOf, sampleHeaders } from "./sample-headers";
import { SAMPLE_BYTES } from "./sample-size";

const ROWS_TRIED = 100;
const ROWS_SHOWN = 8;
const LINES_SHOWN = { first: 5, last: 2, width: 2000, cellWidth: 40 };

export interface PreviewRow {
  line: number;
  /** By the column's key. */
  values: Record<string, string | null>;
  problems: string[];
}

export interface Preview {
  /** The sample's headers, and the column that each would be without a mapping. */
  headers: { name: string; key?: string }[];
  /** The first and last lines of a sample with fixed positions. */
  lines: Line[];
  /** The same of a sample with numbered columns. */
  numbered: { line: number; cells: string[] }[];
  /** For each column that translates codes, by its key. */
  unlisted: Record<string, UnlistedCodes>;
  /** The first rows, and the first of those with problems. */
  rows: PreviewRow[];
  tried: number;
  bad: number;
  /** Why no rows could be read. */
  refusal: string | null;
}

const GROUPED_SSN = String.raw`\d{3}[- .]\d{2}[- .]\d{4}`;

/** In fixed positions an SSN runs into the digits beside it, so the whole run is hidden. */
const IN_A_LINE = new RegExp(String.raw`\d{9,}|${GROUPED_SSN}`, "g");

/** A wrong choice of column or positions can put an SSN, or most of one, into any cell. */
const IN_A_CELL = new RegExp(String.raw`\d{7,}|${GROUPED_SSN}`, "g");

function maskLine(text: string): string {
  return text.replace(IN_A_LINE, (digits) => digits.replace(/\d/g, "#"));
}

function maskCell(cell: string): string {
  return cell.replace(IN_A_CELL, (run) => run.slice(0, -4).replace(/\d/g, "•") + run.slice(-4));
}

function maskValue({ kind, value }: DescribedField): string | null {
  return value === null || kind === "date" ? value : maskCell(value);
}

/** An admin is not authorized for federal tax data, so only its shape shows. */
function shapeOf(text: string): string {
  return text.replace(/\p{L}/gu, "X").replace(/\p{N}/gu, "#");
}

function previewRow(row: TableRow, table: Table, thisYear: number, taxData: boolean): PreviewRow {
  const fields = table.describe(row.cells, { thisYear });
  const values = Object.keys(table.columns).map((key, at) => {
    const field = fields[at]!;
    return [key, taxData && field.value ? shapeOf(field.value) : maskValue(field)];
  });
  // A column that has not been assigned yet is no fault of the row's.
  const problems = table
    .read(row.cells, { thisYear })
    .problems.filter(({ field }) => field in row.cells && field !== row.problem?.field);
  return {
    line: row.line,
    values: Object.fromEntries(values),
    problems: [row.problem ?? [], problems].flat().map(({ message }) => message),
  };
}

/** The first lines of a sample, and its last ones if it is the whole file. */
async function endsOf<T>(sample: Buffer, all: AsyncIterable<T[]>): Promise<T[]> {
  const isWhole = sample.length < SAMPLE_BYTES;
  const lines = await firstOf(isWhole ? Infinity : LINES_SHOWN.first, all);
  const last = lines.slice(LINES_SHOWN.first).slice(-LINES_SHOWN.last);
  return [...lines.slice(0, LINES_SHOWN.first), ...last];
}

/** Shows how a sample would be read, with a mapping that may be unfinished. Nothing is stored. */
export async function previewMapping(
  actor: Actor,
  input: { source: unknown; format: unknown; sample: Buffer },
): Promise<Preview> {
  requirePermission(actor, "mappings.manage");
  const { table, taxData = false } = mappableSource(input.source);
  const format = parseFormat(input.format);
  const sample = input.sample.subarray(0, SAMPLE_BYTES);
  if (sample.length === SAMPLE_BYTES && isZip(sample)) {
    const most = `${SAMPLE_BYTES / 1024} KB`;
    throw new Refusal(`A workbook used as a sample must be under ${most}. Keep only a few rows.`);
  }
  const thisYear = yearOf((await loadPolicyAndDate()).today);
  const preview: Preview = {
    headers: [],
    lines: [],
    numbered: [],
    unlisted: {},
    rows: [],
    tried: 0,
    bad: 0,
    refusal: null,
  };
  try {
    if (format.layout === "positions") {
      const lines = fixedLines(Readable.from([sample]), format.recordLength);
      preview.lines = (await endsOf(sample, lines)).map(({ line, text }) => {
        return { line, text: (taxData ? shapeOf : maskLine)(text).slice(0, LINES_SHOWN.width) };
      });
    } else if (format.layout === "numbers") {
      const rows = await endsOf(sample, allRows(Readable.from([sample]), format));
      const show = (cell: string): string =>
        (taxData ? shapeOf : maskCell)(cell).slice(0, LINES_SHOWN.cellWidth);
      preview.numbered = rows.map(({ line, cells }) => ({ line, cells: cells.map(show) }));
    } else {
      const names = await sampleHeaders(sample, table);
      preview.headers = names.map((name) => ({ name, key: table.keyOf(name) }));
      if (names.length === 0) throw new Refusal("The sample has no header row.");
    }
    if (taxData) refuseTaxDataCodes(format);
    checkFormat(format, table, { finished: false });
    if (Object.values(format.columns).every(({ from }) => from === "constant")) return preview;

    preview.unlisted = await unlistedCodes(sample, format, table);
    const read = mappedReader(format)(Readable.from([sample]), table);
    const rows = (await firstOf(ROWS_TRIED, read)).map((row) =>
      previewRow(row, table, thisYear, taxData),
    );
    const bad = rows.filter(({ problems }) => problems.length > 0);
    const shown = rows.filter(
      (row, at) => at < ROWS_SHOWN || bad.slice(0, ROWS_SHOWN).includes(row),
    );
    return { ...preview, rows: shown, tried: rows.length, bad: bad.length };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...preview, refusal: error.message };
  }
}
