import type { Cents } from "@/lib/core/values/money";

// Published figures, by the year in which they are paid. Other years get an invented rise.

const COLA_PERCENT: Record<number, number> = {
  2022: 5.9,
  2023: 8.7,
  2024: 3.2,
  2025: 2.5,
  2026: 2.8,
};
const USUAL_COLA_PERCENT = 2.5;

const PART_B_PREMIUM: Record<number, Cents> = {
  2023: 164_90,
  2024: 174_70,
  2025: 185_00,
  2026: 202_90,
};
const SSI_RATE: Record<number, Cents> = { 2023: 914_00, 2024: 943_00, 2025: 967_00, 2026: 994_00 };
const LAST_PUBLISHED = 2026;

function roundDown(amount: Cents, unit: Cents): Cents {
  return Math.floor(amount / unit) * unit;
}

function figureFor(year: number, published: Record<number, Cents>, unit: Cents): Cents {
  const growth = (1 + USUAL_COLA_PERCENT / 100) ** (year - LAST_PUBLISHED);
  return published[year] ?? roundDown(published[LAST_PUBLISHED]! * growth, unit);
}

/** SSA rounds a benefit down to the dime. Whole tenths of a percent keep the product exact. */
export function raisedBy(amount: Cents, percent: number): Cents {
  return roundDown((amount * (1000 + Math.round(percent * 10))) / 1000, 10);
}

export function colaPercent(year: number): number {
  return COLA_PERCENT[year] ?? USUAL_COLA_PERCENT;
}

export function partBPremium(year: number): Cents {
  return figureFor(year, PART_B_PREMIUM, 10);
}

export function ssiRate(year: number): Cents {
  return figureFor(year, SSI_RATE, 100);
}
