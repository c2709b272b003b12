import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { KINDS, type Language, type LetterKind, type Wording } from "@/lib/core/rules/letter-kinds";
import { parseInput, refuseFields, textInput } from "@/lib/core/values/input";
import { type Tx, db } from "@/lib/platform/database";
import { wordingFault } from "./content";
import { ENGLISH } from "./wording/english";
import { SPANISH } from "./wording/spanish";

const BUILT_IN = { en: ENGLISH, es: SPANISH };

export const languageInput = z.enum(["en", "es"], "Choose a language.");
export const kindInput = z.enum(KINDS, "Choose a kind of letter.");

const which = z.object({ kind: kindInput, language: languageInput });
const rewording = which.extend({
  title: textInput("The title", 120),
  body: textInput("The text", 8000),
});

export async function wordingOf(
  tx: Tx,
  kind: LetterKind,
  language: Language,
): Promise<Wording & { edited: boolean }> {
  const own = await tx.letterWording.findUnique({ where: { kind_language: { kind, language } } });
  const { title, body } = own ?? BUILT_IN[language][kind];
  return { title, body, edited: own !== null };
}

export type WordingView = z.output<typeof which> & Wording & { edited: boolean };

export async function viewWording(actor: Actor, query: unknown): Promise<WordingView> {
  requirePermission(actor, "settings.manage");
  const { kind, language } = z
    .object({ kind: kindInput.catch("request"), language: languageInput.catch("en") })
    .parse(query);
  return { kind, language, ...(await wordingOf(db(), kind, language)) };
}

/** Letters that have gone keep the wording that they had. */
export async function changeWording(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "settings.manage");
  const { kind, language, ...wording } = parseInput(rewording, given);
  const fault = wordingFault(kind, wording);
  if (fault) throw refuseFields({ body: fault });
  await withAudit(actor, async (tx, audit) => {
    const where = { kind_language: { kind, language } };
    await tx.letterWording.upsert({
      where,
      create: { kind, language, ...wording },
      update: wording,
    });
    audit("letter.reworded", { kind, language });
  });
}

export async function restoreWording(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "settings.manage");
  const where = parseInput(which, given);
  await withAudit(actor, async (tx, audit) => {
    await tx.letterWording.deleteMany({ where });
    audit("letter.reworded", { ...where, restored: true });
  });
}
