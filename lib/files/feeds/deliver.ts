import { withAudit } from "@/lib/access/audit";
import { FEEDS } from "@/lib/access/system-actors";
import { contentOf } from "@/lib/files/outgoing/download-file";
import { sendFile } from "@/lib/files/outgoing/send-file";
import type { OutgoingFile } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { unfinishedName } from "./file-names";
import type { Run } from "./pick-up";
import { addressOf } from "./places/at-place";
import { FeedFault } from "./places/place";

/**
 * The partner may take the file the moment it has its name. So the upload is recorded before the
 * renaming: if the upload is then found gone, the file has been delivered.
 */
async function deliverFile({ feed, place, actor, at }: Run, file: OutgoingFile): Promise<void> {
  const [draft, address, where] = [unfinishedName(file.name), addressOf(feed), { id: file.id }];
  const stage = (stagedIn: string | null): Promise<unknown> =>
    db().outgoingFile.update({ where, data: { stagedIn } });

  if (file.stagedIn !== address || (await place.find(draft))) {
    await stage(null);
    if (await place.find(file.name)) {
      throw new FeedFault(`Another file named ${file.name} is in the way.`);
    }
    await place.write(draft, contentOf(file.id));
    await stage(address);
    await place.rename(draft, file.name);
  }
  await withAudit(actor, async (tx, audit) => {
    await tx.outgoingFile.update({ where, data: { deliveredAt: at } });
    audit("file.delivered", { fileId: file.id, kind: file.kind, feedId: feed.id, to: address });
  });
}

async function deliverWritten(run: Run): Promise<void> {
  const files = await db().outgoingFile.findMany({
    where: { kind: run.feed.kind, sentBy: FEEDS.username, deliveredAt: null, expired: false },
    orderBy: { id: "asc" },
  });
  for (const file of files) {
    await deliverFile(run, file);
    run.report.files.push({ name: file.name, outcome: "delivered" });
  }
}

/** Writing a file records that its records went, so none is written while the way is blocked. */
export async function deliver(run: Run): Promise<void> {
  await run.place.list();
  await deliverWritten(run);
  if (await sendFile(FEEDS, run.feed.kind)) await deliverWritten(run);
}
