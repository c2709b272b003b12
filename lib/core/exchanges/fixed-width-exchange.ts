import type { Layout } from "@/lib/core/records/layout";
import { readFixedWidth } from "@/lib/core/records/read-fixed-width";
import type { FieldProblem } from "@/lib/core/records/value-type";
import {
  type About,
  type Exchange,
  type ReadOptions,
  type ReadRecord,
  type Reading,
  toRecord,
} from "./exchange";

type AnyLayout = Pick<Layout, "length" | "fields" | "describe" | "problemsIn">;

/** Null for a header, which is no data record. */
export type LineReader = (text: string) => Reading | FieldProblem[] | null;

interface Format {
  maxLength: number;
  layoutOf(text: string): AnyLayout;
  /** Every layout, where there are several. */
  layouts?: readonly AnyLayout[];
  /** Makes the reader for one file, which may remember that file's header. */
  startFile(options: ReadOptions): LineReader;
  /** Reads one record by itself, where the reader of a file needs its start. */
  readAlone?(
    text: string,
    file: { thisYear: number; variant: string | null },
  ): ReturnType<LineReader>;
}

/** An exchange that comes as fixed-width records. A record is stored as its text. */
export function fixedWidthExchange(about: About, format: Format): Exchange {
  const framing = {
    maxLength: format.maxLength,
    lengthOf: (start: string): number => format.layoutOf(start).length,
  };
  return {
    ...about,
    codeTables: (format.layouts ?? [format.layoutOf("")])
      .flatMap((layout) => layout.fields)
      .flatMap(({ type }) => type.table ?? []),
    async *read(bytes, options) {
      const readLine = format.startFile(options);
      for await (const lines of readFixedWidth(bytes, framing)) {
        yield lines.flatMap(({ line, text }): ReadRecord | [] => {
          const read = readLine(text);
          return read === null ? [] : toRecord(line, text, read);
        });
      }
    },
    readAgain(content, file) {
      const reading = format.readAlone
        ? format.readAlone(content, file)
        : format.startFile({ ...file, onLabel() {} })(content);
      return Array.isArray(reading) ? null : reading;
    },
    describe: (content) => format.layoutOf(content).describe(content),
    async *decode(bytes) {
      for await (const lines of readFixedWidth(bytes, framing)) {
        yield lines.map(({ text }) => {
          const layout = format.layoutOf(text);
          return { fields: layout.describe(text), problems: layout.problemsIn(text) };
        });
      }
    },
  };
}
