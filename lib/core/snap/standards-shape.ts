import { z } from "zod";

export const SNAP_AREAS = {
  contiguous: "the 48 states and DC",
  "alaska-urban": "urban Alaska",
  "alaska-rural-1": "rural Alaska 1",
  "alaska-rural-2": "rural Alaska 2",
  hawaii: "Hawaii",
  guam: "Guam",
  "virgin-islands": "the Virgin Islands",
};

export type SnapArea = keyof typeof SNAP_AREAS;

export const LISTED_SIZES = 8;

const NOT_DOLLARS = "Each figure must be an amount in dollars, above zero and below 20,000.";
const dollars = z.number(NOT_DOLLARS).positive(NOT_DOLLARS).lt(20_000, NOT_DOLLARS);

/** For households of one to eight, and then what each further member adds. */
const bySize = z
  .array(dollars)
  .length(LISTED_SIZES + 1)
  .refine(
    (figures) => figures.slice(1, LISTED_SIZES).every((figure, at) => figure > figures[at]!),
    "Each household size must have a larger figure than the one before it.",
  );

/** One fiscal year's figures for one area, in dollars a month. They are stored: only add to this shape. */
export const snapStandards = z.object({
  maximums: bySize,
  /** What no household's maximum exceeds, however large it is. */
  largestBenefit: dollars.optional(),
  minimum: dollars,
  /** For up to three people, four, five, and six or more. */
  standardDeductions: z.array(dollars).length(4),
  shelterCap: dollars,
  homelessDeduction: dollars,
  /** 100% and 130% of poverty. */
  netLimits: bySize,
  grossLimits: bySize,
  /** The change in income that a change reporter must report. */
  changeThreshold: dollars,
  /** The largest error that Quality Control does not count. */
  qcTolerance: dollars,
});

export type SnapStandards = z.output<typeof snapStandards>;

/** What an admin has entered, by fiscal year. */
export const enteredStandards = z.record(
  z.string().regex(/^20\d\d$/),
  snapStandards.extend({ area: z.enum(Object.keys(SNAP_AREAS) as SnapArea[]) }),
);

export type EnteredStandards = z.output<typeof enteredStandards>;
