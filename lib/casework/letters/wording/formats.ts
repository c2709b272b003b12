import type { Language } from "@/lib/core/rules/letter-kinds";
import type { Day, Month, Period } from "@/lib/core/values/day";

/** "November 2, 2026" or "2 de noviembre de 2026"; without the day when only the month is known. */
export function longDate(date: Day | Month, language: Language): string {
  const day = date.length > 7 ? "numeric" : undefined;
  const options = { year: "numeric", month: "long", day, timeZone: "UTC" } as const;
  return new Date(date).toLocaleDateString(`${language}-US`, options);
}

export function longPeriod({ start, end }: Period & { start: Day }, language: Language): string {
  const [first, last] = [longDate(start, language), end && longDate(end, language)];
  if (language === "es") return last ? `del ${first} al ${last}` : `desde el ${first}`;
  return last ? `from ${first} to ${last}` : `since ${first}`;
}

export function joined(items: readonly string[], language: Language): string {
  return new Intl.ListFormat(`${language}-US`).format(items);
}
