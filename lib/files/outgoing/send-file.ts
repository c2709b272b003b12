import { type Actor, requirePermission } from "@/lib/access/actor";
import { auditInBulkTransaction } from "@/lib/access/audit";
import { compressAndEncrypt } from "@/lib/access/compression";
import { isTraining } from "@/lib/access/installation";
import { Refusal } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { inRawTransaction } from "@/lib/platform/database";
import { lock } from "@/lib/platform/locks";
import { senderById } from "./senders";

export interface SentFile {
  fileId: number;
  records: number;
}

/**
 * Writes what is due, and keeps the file, so that a failed copy or download loses nothing. Null
 * when nothing is due.
 */
export async function sendFile(actor: Actor, kind: unknown): Promise<SentFile | null> {
  requirePermission(actor, "files.send");
  const sender = senderById(kind);
  if (!sender) throw new Refusal("There is no such kind of file.");
  const occasion = { ...(await loadPolicyAndDate()), training: await isTraining() };

  return inRawTransaction(async (client) => {
    await lock(client, "sending");
    await client.query("SAVEPOINT empty");
    const inserted = await client.query<{ id: number }>(
      "INSERT INTO outgoing_file (kind, name, sent_on, sent_by) VALUES ($1, '', $2, $3) RETURNING id",
      [sender.id, occasion.today, actor.username],
    );
    const fileId = inserted.rows[0]!.id;
    let [records, position] = [0, 0];
    for await (const batch of sender.write({ ...occasion, client, fileId })) {
      records += batch.records;
      await client.query(
        "INSERT INTO outgoing_chunk (file_id, position, sealed) VALUES ($1, $2, $3)",
        [fileId, position++, compressAndEncrypt(batch.lines.map((line) => `${line}\n`).join(""))],
      );
    }
    if (records === 0) {
      await client.query("ROLLBACK TO empty");
      return null;
    }
    await client.query("UPDATE outgoing_file SET name = $2, records = $3 WHERE id = $1", [
      fileId,
      `${sender.id}-${occasion.today}-${fileId}.txt`,
      records,
    ]);
    await auditInBulkTransaction(client, actor, "file.sent", { fileId, kind: sender.id, records });
    return { fileId, records };
  });
}
