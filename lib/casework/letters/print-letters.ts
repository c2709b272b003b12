import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { decrypt, decryptJson, encrypt, encryptJson } from "@/lib/access/encryption";
import { NOT_YET_MAILED, needs } from "@/lib/core/rules/letter-kinds";
import type { LetterContent } from "@/lib/core/rules/stored-letters";
import { dayInput, idInput, parseId, parseInput, refuseFields } from "@/lib/core/values/input";
import { NotFound, Refusal } from "@/lib/core/values/refusal";
import type { Prisma } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { joinPdfs } from "./join-pdfs";
import { letterScope } from "./letter-scope";
import { isWaiting, rewrite, withLetter } from "./waiting-letters";

async function render(content: LetterContent): Promise<Buffer> {
  // The PDF library is large, so only a process that prints loads it.
  const { renderPdf } = await import("./render-pdf");
  return renderPdf(content);
}

/** Made once for each printing, so that every later copy is the same to the byte. */
async function pdfOf(id: number): Promise<Buffer> {
  const { encryptedPdf: kept, encryptedContent } = await db().letter.findUniqueOrThrow({
    where: { id },
  });
  if (kept) return decrypt(kept);
  const encryptedPdf = encrypt(await render(decryptJson(encryptedContent)));
  await db().letter.updateMany({
    where: { id, encryptedContent, encryptedPdf: null },
    data: { encryptedPdf },
  });
  return pdfOf(id);
}

async function open(actor: Actor, where: Prisma.LetterWhereInput): Promise<Buffer[]> {
  const letters = await db().letter.findMany({
    where: { AND: [where, letterScope(actor)], status: { notIn: ["drafted", "cancelled"] } },
    select: { id: true, case: { select: { members: { select: { personId: true } } } } },
    orderBy: { id: "asc" },
  });
  if (letters.length === 0) throw new NotFound("There is no such letter.");
  const pdfs = [];
  for (const { id } of letters) pdfs.push(await pdfOf(id));
  const personIds = letters.flatMap((letter) => letter.case.members.map((each) => each.personId));
  await recordAccess(actor, "letter.opened", { letterIds: letters.map(({ id }) => id), personIds });
  return pdfs;
}

/** A letter has words only once it is printed. */
export async function openLetter(actor: Actor, givenId: unknown): Promise<Buffer> {
  requirePermission(actor, "clients.view");
  return (await open(actor, { id: parseId(givenId) }))[0]!;
}

/** Gives a letter that waits today's date, with its deadlines counted from it, and fixes its words. */
export async function dateLetter(actor: Actor, id: number): Promise<void> {
  requirePermission(actor, "alerts.work");
  await withLetter(actor, id, async (locked) => {
    const { tx, today } = locked.context;
    const draft = isWaiting(locked.letter) && (await rewrite(locked, today));
    if (!draft) return;
    const asksReply = needs(draft.order.kind, "replyDate");
    await tx.letter.update({
      where: { id },
      data: {
        status: "printed",
        sentOn: toDbDate(today),
        printedOn: toDbDate(today),
        replyDueOn: asksReply ? toDbDate(draft.replyDueOn) : null,
        language: draft.content.language,
        encryptedOrder: encryptJson({ ...draft.order, gist: draft.gist }),
        encryptedContent: encryptJson(draft.content),
        encryptedPdf: null,
      },
    });
  });
}

const batch = z.object({
  which: z.enum(["new", "waiting", "all"]),
  day: dayInput("The day").optional(),
  id: idInput.optional(),
});

/**
 * Letters as one PDF. `new` prints those that never were, and `waiting` all that are not mailed.
 * `all` is a copy of a day's letters as they were printed.
 */
export async function printBatch(actor: Actor, given: unknown): Promise<Buffer> {
  requirePermission(actor, "clients.view");
  const { which, day, id } = parseInput(batch, given);
  const chosen = { id, sentOn: day === undefined ? undefined : toDbDate(day) };
  if (which === "all") {
    if (!day) throw refuseFields({ day: "The day must be a date." });
    return joinPdfs(await open(actor, chosen));
  }
  const status = { in: which === "new" ? ["drafted"] : NOT_YET_MAILED };
  const waiting = await db().letter.findMany({
    where: { ...chosen, status, AND: letterScope(actor, "change") },
    select: { id: true },
    orderBy: { id: "asc" },
  });
  const ids = waiting.map((letter) => letter.id);
  for (const each of ids) await dateLetter(actor, each);
  if (
    ids.length > 0 &&
    (await db().letter.count({ where: { id: { in: ids }, status: "printed" } })) === 0
  ) {
    throw new Refusal(
      "Nothing was printed: the reason for each letter has gone, and it is cancelled.",
    );
  }
  return joinPdfs(await open(actor, { id: { in: ids } }));
}
