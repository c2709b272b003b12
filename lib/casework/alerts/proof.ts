import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { decrypt, encrypt } from "@/lib/access/encryption";
import { formatSize } from "@/lib/core/records/limits";
import { addProof as addProofMove } from "@/lib/core/rules/alert-moves";
import { peopleIn } from "@/lib/core/rules/findings";
import { blankAsNull, parseId, parseInput, refuseFields, tickInput } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { readAlert } from "./alert-row";
import { alertTarget, changeAlert, noteInput } from "./change-alert";
import { readableAlerts } from "./readable-alerts";

export const LARGEST_PROOF = 10 * 1024 ** 2;
export const PROOF_TOO_LARGE = `The file is larger than ${formatSize(LARGEST_PROOF)}.`;

/** How each kind of file begins. Neither the name nor what the browser says is believed. */
const SIGNATURES = {
  pdf: /^%PDF-/,
  png: /^\x89PNG\r\n/,
  jpg: /^\xff\xd8\xff/,
  gif: /^GIF8[79]a/,
  webp: /^RIFF.{4}WEBP/s,
  tif: /^(II\*\0|MM\0\*)/,
  heic: /^.{4}ftyp(hei[cx]|mif1)/s,
};

const input = alertTarget.omit({ version: true }).extend({
  affidavit: tickInput,
  verifies: tickInput,
  fromHousehold: tickInput,
  note: blankAsNull(noteInput("The note")),
});

function checkedExtension(content: Buffer): string {
  if (content.length > LARGEST_PROOF) throw refuseFields({ file: PROOF_TOO_LARGE });
  const start = content.toString("latin1", 0, 16);
  const extension = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
  if (!extension) throw refuseFields({ file: "The file is neither a PDF nor a picture." });
  return extension;
}

export async function addProof(actor: Actor, given: unknown, content: Buffer): Promise<void> {
  requirePermission(actor, "alerts.work");
  const { affidavit, verifies, fromHousehold, note, ...target } = parseInput(input, given);
  const extension = checkedExtension(content);
  await changeAlert(actor, target, "proof.added", async (alert, { tx, today }) => {
    const move = addProofMove(alert, { affidavit, verifies, fromHousehold }, today);
    const { id: proofId } = await tx.proof.create({
      data: { alertId: alert.id, extension, encrypted: encrypt(content) },
      select: { id: true },
    });
    return { ...move, detail: { ...move.detail, proofId }, note };
  });
}

export async function downloadProof(
  actor: Actor,
  givenId: unknown,
): Promise<{ name: string; content: Buffer }> {
  requirePermission(actor, "clients.view");
  const proof = await db().proof.findFirst({
    where: { id: parseId(givenId), alert: readableAlerts(actor) },
    include: { alert: true },
  });
  if (!proof) throw new NotFound("There is no such proof.");
  const { id, alertId, extension } = proof;
  await recordAccess(actor, "proof.downloaded", {
    alertId,
    personIds: peopleIn(readAlert(proof.alert)),
  });
  return { name: `alert-${alertId}-proof-${id}.${extension}`, content: decrypt(proof.encrypted) };
}
