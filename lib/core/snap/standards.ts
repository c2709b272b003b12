// Which year's and which area's SNAP figures apply.

import { type Day, type Month, addDays, addMonths, monthOf, yearOf } from "@/lib/core/values/day";
import { PUBLISHED } from "./published-standards";
import type { EnteredStandards, SnapArea, SnapStandards } from "./standards-shape";

/** The settings that choose the figures. */
export interface SnapPolicy {
  state: string | null;
  alaskaArea: "urban" | "rural-1" | "rural-2";
  snapGrossLimitPercent: number;
  snapStandards: EnteredStandards;
}

export interface StandardsInForce extends SnapStandards {
  /** The year that the figures are of: the nearest known one, when the right one is missing. */
  fiscalYear: number;
  isRightYear: boolean;
  grossLimitPercent: number;
}

const OWN_AREAS: Record<string, SnapArea> = { HI: "hawaii", GU: "guam", VI: "virgin-islands" };

export function areaOf({ state, alaskaArea }: SnapPolicy): SnapArea {
  return state === "AK" ? `alaska-${alaskaArea}` : (OWN_AREAS[state ?? ""] ?? "contiguous");
}

export function fiscalYearOf(month: Month): number {
  return yearOf(addMonths(month, 3));
}

function published(year: number, area: SnapArea): SnapStandards {
  const { limits, areas, ...nationwide } = PUBLISHED[year]!;
  const region = area.startsWith("alaska") ? "alaska" : area === "hawaii" ? area : "most";
  return { ...nationwide, ...limits[region], ...areas[area] };
}

/** The years whose figures an admin has entered for the agency's area. */
export function enteredYears(policy: SnapPolicy): number[] {
  return Object.entries(policy.snapStandards).flatMap(([year, { area }]) =>
    area === areaOf(policy) ? Number(year) : [],
  );
}

/** Earliest first. */
export function knownYears(policy: SnapPolicy): number[] {
  return [...new Set([...Object.keys(PUBLISHED).map(Number), ...enteredYears(policy)])].sort();
}

export function standardsOfYear(wanted: number, policy: SnapPolicy): StandardsInForce {
  const years = knownYears(policy);
  const fiscalYear = years.findLast((year) => year <= wanted) ?? years[0]!;
  const figures = enteredYears(policy).includes(fiscalYear)
    ? policy.snapStandards[fiscalYear]!
    : published(fiscalYear, areaOf(policy));
  return {
    ...figures,
    fiscalYear,
    isRightYear: fiscalYear === wanted,
    grossLimitPercent: policy.snapGrossLimitPercent,
  };
}

export function standardsFor(month: Month, policy: SnapPolicy): StandardsInForce {
  return standardsOfYear(fiscalYearOf(month), policy);
}

/** USDA publishes each year's figures in August. */
const WARN_DAYS = 45;

/** The fiscal year that has begun, or soon will, with no figures. */
export function missingYear(today: Day, policy: SnapPolicy): number | null {
  const needed = [today, addDays(today, WARN_DAYS)].map((day) => fiscalYearOf(monthOf(day)));
  return needed.find((year) => !knownYears(policy).includes(year)) ?? null;
}
