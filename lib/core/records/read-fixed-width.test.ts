import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { chunkSizes, damaged, outcomeOf, randomBytes, streamOf } from "@/test/byte-streams";
import { encodeEbcdic } from "./ebcdic";
import { readFixedWidth } from "./read-fixed-width";

/** The eleventh character gives a record's length. */
const lengths = { A: 120, B: 300, C: 800 };
const framing = { maxLength: 800, lengthOf: (start: string) => lengths[start[10]] ?? 800 };

const record = (kind, number, rest = "MUÑOZ") =>
  `${900000001 + number} ${kind} ${rest}`.padEnd(lengths[kind]);
const records = (count, kinds = "ABC") =>
  Array.from({ length: count }, (_, at) => record(kinds[at % kinds.length], at));
const numbered = (texts) => texts.map((text, at) => ({ line: at + 1, text: text.trimEnd() }));
const read = (content, sizes?) => outcomeOf(readFixedWidth(streamOf(content, sizes), framing));

const encodings = {
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => iconv.encode(text, "utf-16le", { addBOM: true }),
  "UTF-16BE": (text) => iconv.encode(text, "utf-16be", { addBOM: true }),
  EBCDIC: encodeEbcdic,
};

describe.each(Object.entries(encodings))("in %s", (_, encode) => {
  test.each(["\n", "\r\n", "\r", "\x85"])("reads lines ended by %j", async (lineEnd) => {
    for (const texts of [records(1), records(2), records(7), records(600)]) {
      for (const lines of [texts, texts.map((text) => text.trimEnd())]) {
        expect(await read(encode(lines.join(lineEnd) + lineEnd))).toEqual(numbered(texts));
      }
      expect(await read(encode(`${texts.join(lineEnd)}\x1a`))).toEqual(numbered(texts));
    }
  });

  test.each(["", "\n", "\r\n", "\x1a", "\r\n\x1a"])("reads no line ends, then %j", async (end) => {
    for (const texts of [records(1), records(2), records(600)]) {
      expect(await read(encode(texts.join("") + end))).toEqual(numbered(texts));
    }
  });
});

test("reads EBCDIC to which a transfer added ASCII line ends and an end-of-file mark", async () => {
  const lines = records(3).flatMap((text) => [encodeEbcdic(text), Buffer.from("\r\n")]);
  expect(await read(Buffer.concat([...lines, Buffer.from([0x1a])]))).toEqual(numbered(records(3)));
});

describe("packed decimals that look like line ends", () => {
  const packed = (hex, count) =>
    records(count, "C").map((text, at) => {
      const bytes = encodeEbcdic(text);
      if (at > 0) bytes.set(Buffer.from(hex, "hex"), 221);
      return bytes;
    });
  const starts = (rows) => rows.map(({ line, text }) => [line, text.slice(0, 9)]);
  const fields = ["000000251c", "0000150d", "4525674c", "12152515250d"];

  test.each(fields)("%s does not split a file without line ends", async (hex) => {
    for (const count of [2, 3, 400]) {
      const rows = await read(Buffer.concat(packed(hex, count)));
      expect(starts(rows)).toEqual(starts(numbered(records(count))));
    }
  });

  test.each(fields)("%s does not split a line", async (hex) => {
    for (const lineEnd of [Buffer.of(0x15), Buffer.of(0x25), Buffer.of(0x0d, 0x25)]) {
      const lines = packed(hex, 400).flatMap((bytes) => [bytes, lineEnd]);
      expect(starts(await read(Buffer.concat(lines)))).toEqual(starts(numbered(records(400))));
    }
  });

  test("nor a trimmed line that ends in another way", async () => {
    const lines = packed("000000251c", 5).flatMap((bytes) => [...bytes.subarray(0, 230), 0x15]);
    expect(starts(await read(Buffer.from(lines)))).toEqual(starts(numbered(records(5))));
  });

  test("nor hide that a file was cut short", async () => {
    const file = Buffer.concat(packed("000000251c", 4)).subarray(0, -100);
    expect(await read(file)).toContain("stops inside record 4");
  });
});

test("trimmed lines are lines, whatever they add up to", async () => {
  for (const width of [399, 799, 199]) {
    const texts = records(400, "C").map((text) => text.trimEnd().padEnd(width, "X"));
    for (const some of [texts.slice(0, 2), texts.slice(0, 4), texts]) {
      expect(await read(`${some.join("\n")}\n`)).toEqual(numbered(some));
    }
  }
});

test("passes over blank lines but counts them, and takes NULs for blanks", async () => {
  expect(await read("\nONE\0A\0\0\0\r\n  \n\f\n TWO\n\n")).toEqual([
    { line: 2, text: "ONE A" },
    { line: 5, text: " TWO" },
  ]);
});

test("keeps apart lines that are padded with NULs and end in mixed ways", async () => {
  expect(await read("ONE\0\0\nTWO\0\0\r\nTHREE\0\0\n")).toEqual(numbered(["ONE", "TWO", "THREE"]));
});

test("passes over the blanks that fill a last block", async () => {
  expect(await read(records(3).join("") + " ".repeat(1000))).toEqual(numbered(records(3)));
});

test("yields a line that is too long as it is", async () => {
  const long = "X".repeat(805);
  expect(await read(`${long}\n`)).toEqual(numbered([long]));
  expect(await read([long, ...records(2)].join("\n"))).toEqual(numbered([long, ...records(2)]));
});

test.each([
  ["nothing", "", "empty"],
  ["only blanks", " \r\n\r\n\x1a", "empty"],
  ["only a byte-order mark", "\ufeff", "empty"],
  ["a cut record", records(3).join("").slice(0, -1), "record 3, after 799 of its 800"],
  ["a cut record and a line end", `${records(3).join("").slice(0, -1)}\n`, "stops inside record 3"],
  ["a long file's cut record", records(600).join("").slice(0, -9), "stops inside record 600"],
  ["a PDF", "%PDF-1.7\n", "PDF"],
  ["binary", Uint8Array.from({ length: 1600 }, (_, at) => at * 7), "binary"],
  [
    "an endless line",
    [...records(2), "X".repeat(200_000)].join("\n"),
    "Line 3 is longer than the limit",
  ],
])("refuses %s", async (_, content, cause) => {
  expect(await read(content)).toContain(cause);
});

test("reads no further than it is asked to, and closes the source", async () => {
  let blocks = 0;
  let closed = false;
  async function* endless() {
    try {
      for (; ; blocks++) yield Buffer.from(records(90).join(""));
    } finally {
      closed = true;
    }
  }
  const batches = readFixedWidth(endless(), framing);
  expect((await batches.next()).value.length).toBeGreaterThan(100);
  await batches.return(undefined);
  expect(blocks).toBeLessThan(20);
  expect(closed).toBe(true);
});

test("any records come back from any encoding, line ends and chunks", async () => {
  const content = fc.stringMatching(/^[A-Z0-9 ]{0,100}$/, { size: "max" });
  const files = fc.array(fc.tuple(fc.constantFrom("A", "B", "C"), content), { minLength: 1 });
  const encode = fc.constantFrom(...Object.values(encodings));
  const lineEnd = fc.constantFrom("", "\n", "\r\n", "\r");
  const property = fc.asyncProperty(
    fc.record({ files, encode, lineEnd, trim: fc.boolean(), chunkSizes }),
    async ({ files, encode, lineEnd, trim, chunkSizes }) => {
      const texts = files.map(([kind, rest], at) => record(kind, at, rest));
      const lines = texts.map((text) => (trim && lineEnd ? text.trimEnd() : text) + lineEnd);
      expect(await read(encode(lines.join("")), chunkSizes)).toEqual(numbered(texts));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("damaged and random bytes are read or refused, the same in any chunks", async () => {
  const samples = Object.values(encodings).flatMap((encode) =>
    ["", "\r\n"].map((lineEnd) => damaged(encode(records(4).join(lineEnd)))),
  );
  const files = fc.oneof(randomBytes, fc.oneof(...samples));
  const property = fc.asyncProperty(files, chunkSizes, async (bytes, sizes) => {
    const outcome = await read(bytes, sizes);
    expect(outcome).toEqual(await read(bytes));
    expect(outcome.length).toBeGreaterThan(0);
  });
  await fc.assert(property, { seed: 2, numRuns: 400 });
});
