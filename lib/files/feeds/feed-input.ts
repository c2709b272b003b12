import { z } from "zod";
import { blankAsNull, idInput, textInput } from "@/lib/core/values/input";
import { INTERVALS } from "./schedule";

const MOST_STARS = 3;

export function wholeNumber(label: string, least: number, most: number): z.ZodType<number> {
  const message = `${label} must be a whole number from ${least} to ${most}.`;
  return z.coerce.number(message).int(message).min(least, message).max(most, message);
}

export const feedInput = z.object({
  id: blankAsNull(idInput).default(null),
  name: textInput("The name", 60),
  direction: z.enum(["pickup", "delivery"], "Choose whether it picks up or delivers."),
  transport: z.enum(["folder", "sftp"], "Choose a folder or an SFTP server."),
  kind: z.string().default(""),
  mapping: blankAsNull(textInput("The mapping", 100)).default(null),
  pattern: textInput("The file name pattern", 100)
    .refine((text) => !/[/\\]/.test(text), "The pattern is for names, and can have no slash.")
    .refine(
      (text) => text.split("*").length - 1 <= MOST_STARS,
      `The pattern can have at most ${MOST_STARS} stars.`,
    )
    .default("*"),
  afterwards: z.enum(["move", "delete", "leave"], "Choose what follows a pickup.").default("move"),
  settleSeconds: wholeNumber("The wait", 0, 3600).default(60),
  folder: textInput("The folder", 200),
  schedule: z
    .string("Choose when it runs.")
    .refine(
      (text) => Object.hasOwn(INTERVALS, text) || /^([01]\d|2[0-3]):[0-5]\d$/.test(text),
      "Choose an interval, or a time of day such as 02:30.",
    ),
});

export const addressInput = z.object({
  host: textInput("The host", 253).regex(/^[\w.:-]*$/, "The host must be a name or an IP address."),
  port: wholeNumber("The port", 1, 65535),
});

export const serverInput = addressInput.extend({
  username: textInput("The user name", 100),
  hostKey: z
    .string("The host key is required.")
    .trim()
    .regex(/^SHA256:[A-Za-z0-9+/]{43}$/, "The host key must be SHA256: and 43 more characters."),
});

export const secretInput = z.object({
  password: z.string().max(1000, "The password is too long.").default(""),
  privateKey: z
    .string()
    .trim()
    .max(20_000, "The private key is too long.")
    .regex(/^$|^-----BEGIN |^PuTTY-/, "Paste the whole private key, from its first line.")
    .default(""),
});

/** Plain names with slashes between them, so that it cannot climb out of the feeds folder. */
export function isFolderName(text: string): boolean {
  return text.split("/").every((step) => /^\w[\w .-]*$/.test(step));
}
