import { z } from "zod";
import { isDay } from "@/lib/core/values/day";

const A_DAY = "Must be a day such as 2026-11-02";
export const day = z.iso.date(A_DAY).refine(isDay, A_DAY);

const DOLLARS = 'Must be dollars as text, such as "1234.50"';
export const money = z.string(DOLLARS).regex(/^-?\d+(\.\d\d?)?$/, DOLLARS);

export const pageSize = z.coerce.number().int().min(1).max(1000).default(100);

export function keyOf<K extends string>(labels: Record<K, unknown>): z.ZodEnum<{ [P in K]: P }> {
  return z.enum(Object.keys(labels) as K[]);
}

/** A list that is too long is cut first, so that checking it costs no more than checking a full one. */
export function listOf<S extends z.ZodType>(
  item: S,
  fewest: number,
  most: number,
): z.ZodType<z.output<S>[]> {
  return z.preprocess(
    (given) => (Array.isArray(given) ? given.slice(0, most + 1) : given),
    z.array(item).min(fewest).max(most),
  );
}
