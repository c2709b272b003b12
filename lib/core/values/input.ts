import { z } from "zod";
import { isDay } from "./day";
import { parseDollars } from "./money";
import { NotFound, Refusal } from "./refusal";

// What comes from a browser is checked again in the use case, whatever its type claims.

const LARGEST_ID = 2 ** 31 - 1;

export function parseInput<S extends z.ZodType>(schema: S, input: unknown): z.output<S> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const { issues } = parsed.error;
  throw refuseFields(Object.fromEntries(issues.map((each) => [each.path.join("."), each.message])));
}

export function refuseFields(fields: Readonly<Record<string, string>>): Refusal {
  return new Refusal([...new Set(Object.values(fields))].join(" "), fields);
}

export const idInput = z.coerce.number().int().min(1).max(LARGEST_ID);

/** An id from a URL. One that cannot exist is simply not found. */
export function parseId(input: unknown): number {
  const parsed = idInput.safeParse(input);
  if (!parsed.success) throw new NotFound("There is no such page.");
  return parsed.data;
}

/** A form sends a blank field as empty text. */
export function blankAsNull<S extends z.ZodType>(
  schema: S,
): z.ZodType<z.output<S> | null, unknown> {
  const isBlank = (value: unknown): boolean => String(value ?? "").trim() === "";
  return z.preprocess((value) => (isBlank(value) ? null : value), schema.nullable());
}

export function dayInput(label: string): z.ZodString {
  const message = `${label} must be a date.`;
  return z.string(message).refine(isDay, message);
}

export function textInput(label: string, maxLength: number): z.ZodString {
  const message = `${label} is required.`;
  return z
    .string(message)
    .trim()
    .min(1, message)
    .max(maxLength, `${label} can have at most ${maxLength} characters.`)
    .refine((text) => !text.includes("\0"), `${label} has a character that cannot be stored.`);
}

/** "1,234.50" or "$1234", as cents. */
export function dollarsInput(label: string): z.ZodType<number, string> {
  const message = `${label} must be in dollars, such as 125 or 125.50.`;
  return z
    .string(message)
    .refine((text) => parseDollars(text.trim()) !== undefined, message)
    .transform((text) => parseDollars(text.trim())!);
}

/** A filter from a URL. What makes no sense is passed over. */
export const filterWord = textInput("A filter", 64).optional().catch(undefined);

/** A checkbox sends "on", or nothing. */
export const tickInput = z.preprocess((value) => value === true || value === "on", z.boolean());
