import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { decryptAndExpand } from "@/lib/access/compression";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";

export interface Download {
  name: string;
  content: AsyncIterable<Buffer>;
}

export async function* contentOf(fileId: number): AsyncGenerator<Buffer> {
  for (let position = 0; ; position++) {
    const chunk = await db().outgoingChunk.findFirst({ where: { fileId, position } });
    if (!chunk) return;
    yield decryptAndExpand(chunk.encrypted);
  }
}

export async function downloadFile(actor: Actor, givenId: unknown): Promise<Download> {
  requirePermission(actor, "files.send");
  const file = await db().outgoingFile.findUnique({ where: { id: parseId(givenId) } });
  if (!file) throw new NotFound("There is no such file.");
  if (file.expired)
    throw new NotFound("The file was destroyed at the end of the retention period.");
  await recordAccess(actor, "file.downloaded", { fileId: file.id, kind: file.kind });
  return { name: file.name, content: contentOf(file.id) };
}
