import { Argument, type Command } from "commander";
import type { Actor } from "@/lib/access/actor";
import { countOf } from "@/lib/core/values/words";
import { downloadFile } from "@/lib/files/outgoing/download-file";
import { sendFile } from "@/lib/files/outgoing/send-file";
import { SENDERS } from "@/lib/files/outgoing/senders";
import { checkWritable, tell, writeOutput } from "./terminal";
import { withDatabase } from "./with-database";

async function send(actor: Actor, kind: string, out: string): Promise<void> {
  const sent = await sendFile(actor, kind);
  await writeOutput(sent ? (await downloadFile(actor, sent.fileId)).content : [], out);
  tell(sent ? `Wrote ${countOf(sent.records, "record")}.` : "Nothing is due. The file is empty.");
}

export function addSendCommand(program: Command): void {
  program
    .command("send")
    .description("write what is due to go out, and record that it went")
    .addArgument(new Argument("<kind>", "which file").choices(SENDERS.map((each) => each.id)))
    .requiredOption("--out <file>", "where to write it")
    .action(async (kind: string, { out }: { out: string }) => {
      await checkWritable(out);
      await withDatabase((actor) => send(actor, kind, out));
    });
}
