import { text } from "node:stream/consumers";
import { isTraining } from "@/lib/access/installation";
import { downloadFile } from "@/lib/files/outgoing/download-file";
import { sendFile } from "@/lib/files/outgoing/send-file";
import { senderById } from "@/lib/files/outgoing/senders";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { pool } from "@/lib/platform/database";
import { system } from "./agency";

/** The lines of the file that `matchdesk send` would write. */
export async function sentLines(kind: string) {
  const sent = await sendFile(system, kind);
  if (!sent) return [];
  return (await text((await downloadFile(system, sent.fileId)).content)).split("\n").slice(0, -1);
}

/** The number that the Files out page shows. */
export async function countDue(kind: string) {
  return senderById(kind)!.countDue(pool(), {
    ...(await loadPolicyAndDate()),
    training: await isTraining(),
  });
}
