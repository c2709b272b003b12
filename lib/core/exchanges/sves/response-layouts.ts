import { Layout, type Span, section } from "@/lib/core/records/layout";
import type { FieldProblem } from "@/lib/core/records/value-type";
import { STANDARD_FILLER, STANDARD_SHAPE, type SvesStandard } from "./standard-shape";
import { TITLE_II_FILLER, TITLE_II_SHAPE, type TitleII } from "./title-ii-shape";
import { TITLE_XVI_FILLER, TITLE_XVI_SHAPE, type TitleXVI } from "./title-xvi-shape";

/** In type 4, Title XVI follows Title II and so starts at 840, not 157. */
const TITLE_II_LENGTH = 683;

const standard = section("SSN verification", STANDARD_SHAPE);
const titleII = section("Social Security", TITLE_II_SHAPE);

export const SVES_TYPE_1_LAYOUT = new Layout({
  name: "type 1 SVES response",
  length: 156,
  shape: { standard },
  filler: STANDARD_FILLER,
});

export const SVES_TYPE_2_LAYOUT = new Layout({
  name: "type 2 SVES response",
  length: 839,
  shape: { standard, titleII },
  filler: [...STANDARD_FILLER, ...TITLE_II_FILLER],
});

export const SVES_TYPE_3_LAYOUT = new Layout({
  name: "type 3 SVES response",
  length: 1468,
  shape: { standard, titleXVI: section("SSI", TITLE_XVI_SHAPE) },
  filler: [...STANDARD_FILLER, ...TITLE_XVI_FILLER],
});

export const SVES_TYPE_4_LAYOUT = new Layout({
  name: "type 4 SVES response",
  length: 2151,
  shape: { standard, titleII, titleXVI: section("SSI", TITLE_XVI_SHAPE, TITLE_II_LENGTH) },
  filler: [
    ...SVES_TYPE_2_LAYOUT.filler,
    ...TITLE_XVI_FILLER.map(([start, end]): Span => [
      start + TITLE_II_LENGTH,
      end + TITLE_II_LENGTH,
    ]),
  ],
});

const LAYOUT_BY_TYPE = {
  "1": SVES_TYPE_1_LAYOUT,
  "2": SVES_TYPE_2_LAYOUT,
  "3": SVES_TYPE_3_LAYOUT,
  "4": SVES_TYPE_4_LAYOUT,
};

export type SvesLayout = (typeof LAYOUT_BY_TYPE)[keyof typeof LAYOUT_BY_TYPE];

const RECORD_TYPE = STANDARD_SHAPE.response.shape.recordType;

/** Null when the line has no record type from 1 to 4. Only its first 154 characters are needed. */
export function svesLayoutOf(line: string): SvesLayout | null {
  const layouts: Partial<Record<string, SvesLayout>> = LAYOUT_BY_TYPE;
  return layouts[line.charAt(RECORD_TYPE.start - 1)] ?? null;
}

export interface SvesResponse {
  standard: SvesStandard;
  titleII: TitleII | null;
  titleXVI: TitleXVI | null;
  /** Any problem means that the record should be set aside. */
  problems: FieldProblem[];
}

const NO_RECORD_TYPE: FieldProblem = {
  field: RECORD_TYPE.label,
  message: `${RECORD_TYPE.label} (${RECORD_TYPE.start}) is not 1, 2, 3 or 4.`,
};

const ECHOED_LABELS = new Set(
  Object.values(STANDARD_SHAPE.request.shape).map(({ label }) => label),
);

export function readSvesResponse(line: string): SvesResponse {
  const layout = svesLayoutOf(line);
  if (!layout) {
    const { standard } = SVES_TYPE_1_LAYOUT.read(line).values;
    return { standard, titleII: null, titleXVI: null, problems: [NO_RECORD_TYPE] };
  }

  const { values, problems } = layout.read(line);
  // A request that SSA rejects comes back as it was sent, bad SSN or birth date included.
  const rejected = values.standard.response.error !== null;
  return {
    titleII: null,
    titleXVI: null,
    ...values,
    problems: rejected ? problems.filter(({ field }) => !ECHOED_LABELS.has(field)) : problems,
  };
}
