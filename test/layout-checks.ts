import fc from "fast-check";
import { expect } from "vitest";
import type { Layout, PlacedField } from "@/lib/core/records/layout";

/** No two of its parts look alike, so a field's pattern shows in how it writes this day. */
const SAMPLE_DAY = "1987-11-23";

function widthOf({ start, end }: PlacedField): number {
  return end - start + 1;
}

/** Fields and filler hold each position exactly once, and each date pattern fits its field. */
export function expectFullCoverage(layout: Layout): void {
  const spans = [
    ...layout.fields,
    ...layout.filler.map(([start, end]) => ({ start, end, label: "Filler" })),
  ].toSorted((a, b) => a.start - b.start);

  const faults: string[] = [];
  let next = 1;
  for (const { start, end, label } of spans) {
    if (end < start) faults.push(`${label} (${start}-${end}) ends before it starts`);
    if (start > next) faults.push(`Nothing covers ${next}-${start - 1}`);
    if (start < next) faults.push(`${label} (${start}-${end}) overlaps what comes before it`);
    next = Math.max(next, end + 1);
  }
  if (next - 1 !== layout.length) faults.push(`Ends at ${next - 1}, not ${layout.length}`);

  for (const placed of layout.fields.filter(({ type }) => type.kind === "date")) {
    if (placed.type.format(SAMPLE_DAY, widthOf(placed)).length !== widthOf(placed)) {
      faults.push(`The date pattern of ${placed.label} does not fit ${placed.start}-${placed.end}`);
    }
  }
  expect(faults).toEqual([]);
}

function anyText(width: number): fc.Arbitrary<string> {
  return fc
    .string({
      unit: fc.constantFrom(..."ABCXYZ129 -'"),
      minLength: 1,
      maxLength: width,
      size: "max",
    })
    .map((characters) => characters.trim() || "A");
}

function anyDate(placed: PlacedField): fc.Arbitrary<string> {
  const sample = placed.type.format(SAMPLE_DAY, widthOf(placed));
  const [first, last] = sample.includes("1987") ? ["1900", "2099"] : ["1970", "2069"];
  const length = sample.includes("23") ? "CCYY-MM-DD".length : "CCYY-MM".length;
  return fc
    .date({ min: new Date(`${first}-01-01`), max: new Date(`${last}-12-31`), noInvalidDate: true })
    .map((instant) => instant.toISOString().slice(0, length));
}

function anyValue(placed: PlacedField): fc.Arbitrary<unknown> {
  const width = widthOf(placed);
  const anyCount = fc.integer({ min: 0, max: 10 ** Math.min(width, 12) - 1 });
  switch (placed.type.kind) {
    case "text":
      return anyText(width);
    case "ssn":
      return fc.stringMatching(new RegExp(`^9[0-9]{${width - 1}}$`));
    case "number":
      return anyCount;
    case "money": {
      const centsPerUnit = Number(placed.type.parse("1".padStart(width, "0")));
      return anyCount.map((units) => units * centsPerUnit);
    }
    case "date":
      return anyDate(placed);
    case "code": {
      const listed = Object.keys(placed.type.table?.codes ?? {});
      const fitting = listed.filter((code) => code !== "" && code.length <= width);
      return fitting.length > 0 ? fc.constantFrom(...fitting) : anyText(width);
    }
  }
}

type Tree = Record<string | number, unknown>;

function setAt(tree: Tree, [key, ...rest]: PlacedField["path"], value: unknown): void {
  if (rest.length === 0) tree[key!] = value;
  else setAt((tree[key!] ??= typeof rest[0] === "number" ? [] : {}) as Tree, rest, value);
}

/** Random valid values, some of them blank, are written and then read back unchanged. */
export function expectRoundTrip(layout: Layout): void {
  const anyRecord = fc
    .tuple(...layout.fields.map((placed) => fc.option(anyValue(placed))))
    .map((values) => {
      const record = {};
      layout.fields.forEach(({ path }, index) => setAt(record, path, values[index]));
      return record;
    });

  fc.assert(
    fc.property(anyRecord, (values) => {
      const line = layout.write(values);
      expect(line).toHaveLength(layout.length);
      expect(layout.read(line)).toEqual({ values, problems: [] });
      expect(layout.read(line.trimEnd()).values).toEqual(values);
    }),
    { seed: 1137, numRuns: 50 },
  );
}
