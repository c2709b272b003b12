import { z } from "zod";
import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { decrypt, decryptJson, encrypt } from "@/lib/access/encryption";
import { dayInput, parseId, parseInput } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import type { Prisma } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { joinPdfs } from "./join-pdfs";
import { letterScope } from "./letter-scope";

/** Made once, so that every later copy is the same to the byte. */
async function pdfOf(id: number): Promise<Buffer> {
  const letter = await db().letter.findUniqueOrThrow({ where: { id } });
  if (letter.encryptedPdf) return decrypt(letter.encryptedPdf);
  // The PDF library is large, so only a process that prints loads it.
  const { renderPdf } = await import("./render-pdf");
  const encryptedPdf = encrypt(await renderPdf(decryptJson(letter.encryptedContent)));
  await db().letter.updateMany({ where: { id, encryptedPdf: null }, data: { encryptedPdf } });
  return pdfOf(id);
}

async function open(
  actor: Actor,
  where: Prisma.LetterWhereInput,
  printing: boolean,
): Promise<Buffer[]> {
  const letters = await db().letter.findMany({
    where: { AND: [where, letterScope(actor)] },
    select: { id: true, case: { select: { members: { select: { personId: true } } } } },
    orderBy: { id: "asc" },
  });
  if (letters.length === 0) throw new NotFound("There is no such letter.");
  const pdfs = [];
  for (const { id } of letters) pdfs.push(await pdfOf(id));

  const { today } = await loadPolicyAndDate();
  const letterIds = letters.map(({ id }) => id);
  await withAudit(actor, async (tx, audit) => {
    if (printing && can(actor, "alerts.work")) {
      const unprinted = { id: { in: letterIds }, printedOn: null };
      await tx.letter.updateMany({ where: unprinted, data: { printedOn: toDbDate(today) } });
    }
    const personIds = letters.flatMap((letter) => letter.case.members.map((each) => each.personId));
    audit("letter.opened", { letterIds, personIds });
  });
  return pdfs;
}

export async function openLetter(actor: Actor, givenId: unknown): Promise<Buffer> {
  requirePermission(actor, "clients.view");
  return (await open(actor, { id: parseId(givenId) }, false))[0]!;
}

const batch = z.object({ day: dayInput("The day"), which: z.enum(["new", "all"]) });

/** A day's letters as one PDF. They count as printed from then on. */
export async function printBatch(actor: Actor, given: unknown): Promise<Buffer> {
  requirePermission(actor, "clients.view");
  const { day, which } = parseInput(batch, given);
  const pdfs = await open(
    actor,
    { sentOn: toDbDate(day), ...(which === "new" && { printedOn: null }) },
    true,
  );
  return joinPdfs(pdfs);
}
