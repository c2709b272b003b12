import { extractText } from "unpdf";
import type { Actor } from "@/lib/access/actor";
import { draftLetter } from "@/lib/casework/letters/draft-letter";
import { markMailed } from "@/lib/casework/letters/mail-letters";
import { dateLetter, openLetter } from "@/lib/casework/letters/print-letters";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";

/** Prints a letter that waits, and records that it went today. */
export async function printAndMail(actor: Actor, id: number) {
  await dateLetter(actor, id);
  await markMailed(actor, { letterIds: [id], sentOn: (await loadPolicyAndDate()).today });
  return id;
}

export async function sendLetter(actor: Actor, letter: object) {
  return printAndMail(actor, await draftLetter(actor, letter));
}

export async function textOfLetter(actor: Actor, id: number) {
  const pdf = new Uint8Array(await openLetter(actor, id));
  return (await extractText(pdf, { mergePages: true })).text.replace(/\s+/g, " ");
}
