import type { Policy } from "@/lib/core/settings/settings";
import type { Cents } from "@/lib/core/values/money";

/** From this year on, quarters follow from the whole year's earnings. */
export const FIRST_YEAR_BY_AMOUNT = 1978;

/** SSA's amount of earnings for one quarter of coverage, in dollars, for each year in turn. */
const PUBLISHED = [
  250, 260, 290, 310, 340, 370, 390, 410, 440, 460, 470, 500, 520, 540, 570, 590, 620, 630, 640,
  670, 700, 740, 780, 830, 870, 890, 900, 920, 970, 1000, 1050, 1090, 1120, 1120, 1130, 1160, 1200,
  1220, 1260, 1300, 1320, 1360, 1410, 1470, 1510, 1640, 1730, 1810, 1890,
];

/** An admin's amount wins over the built-in one. Null when nobody has given one. */
export function earningsPerQuarter(year: number, { quarterAmounts }: Policy): Cents | null {
  const published = PUBLISHED[year - FIRST_YEAR_BY_AMOUNT];
  return quarterAmounts[year] ?? (published === undefined ? null : published * 100);
}
