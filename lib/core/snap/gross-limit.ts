// SNAP's gross income limit: 130% of the poverty guidelines, by the month (7 CFR 273.9(a)).

import { type Day, addMonths, monthOf, yearOf } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";

type Area = "most" | "AK" | "HI";

/** Dollars, by federal fiscal year, for households of one to eight. */
const LIMITS: Record<number, Record<Area, { bySize: number[]; eachMore: number }>> = {
  2025: {
    most: { bySize: [1632, 2215, 2798, 3380, 3963, 4546, 5129, 5712], eachMore: 583 },
    AK: { bySize: [2038, 2767, 3496, 4225, 4955, 5684, 6413, 7142], eachMore: 730 },
    HI: { bySize: [1876, 2546, 3217, 3887, 4558, 5229, 5899, 6570], eachMore: 671 },
  },
  2026: {
    most: { bySize: [1696, 2292, 2888, 3483, 4079, 4675, 5271, 5867], eachMore: 596 },
    AK: { bySize: [2118, 2864, 3609, 4354, 5100, 5845, 6590, 7336], eachMore: 746 },
    HI: { bySize: [1949, 2635, 3321, 4007, 4692, 5378, 6064, 6750], eachMore: 686 },
  },
  2027: {
    most: { bySize: [1729, 2345, 2960, 3575, 4191, 4806, 5421, 6037], eachMore: 616 },
    AK: { bySize: [2162, 2931, 3700, 4469, 5238, 6008, 6777, 7546], eachMore: 770 },
    HI: { bySize: [1989, 2697, 3404, 4112, 4819, 5527, 6234, 6941], eachMore: 708 },
  },
};

const YEARS = Object.keys(LIMITS).map(Number);

/** A year that the table lacks takes the nearest one's figures. `state` is a postal code. */
export function grossLimit(size: number, day: Day, state: string | null): Cents {
  const fiscalYear = yearOf(addMonths(monthOf(day), 3));
  const year = YEARS.findLast((each) => each <= fiscalYear) ?? YEARS[0]!;
  const { bySize, eachMore } = LIMITS[year]![state === "AK" || state === "HI" ? state : "most"];
  const listed = Math.min(Math.max(size, 1), bySize.length);
  return (bySize[listed - 1]! + Math.max(0, size - listed) * eachMore) * 100;
}
