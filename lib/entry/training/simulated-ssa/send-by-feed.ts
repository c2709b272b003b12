import { setTimeout as sleep } from "node:timers/promises";
import type { Actor } from "@/lib/access/actor";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { Refusal } from "@/lib/core/values/refusal";
import { unfinishedName } from "@/lib/files/feeds/file-names";
import { findFeed } from "@/lib/files/feeds/manage-feed";
import { atPlace } from "@/lib/files/feeds/places/at-place";
import { makeFolder } from "@/lib/files/feeds/places/folder-place";
import { holdingFeed, runFeed } from "@/lib/files/feeds/run-feed";
import { saveFeed } from "@/lib/files/feeds/save-feed";
import { importFile } from "@/lib/files/intake/import-file";
import { type ImportSummary, duplicateSummary } from "@/lib/files/intake/import-summary";
import { Prisma } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";

const PAUSE_MS = 100;

/** Set up when first needed, and again if a trainee has deleted it or changed what it takes. */
async function feedFor(partner: Actor, kind: string): Promise<number> {
  const name = `Simulated ${sourceLabel(kind)}`;
  const folder = `simulated/${kind}`;
  const needed = { direction: "pickup", kind, folder, pattern: "*", settleSeconds: 0 } as const;
  await makeFolder(folder);
  const fitting = await db().feed.findFirst({
    where: { ...needed, server: { equals: Prisma.DbNull } },
  });
  if (fitting) return fitting.id;
  const id = (await db().feed.findUnique({ where: { name } }))?.id;
  return saveFeed(partner, { ...needed, id, name, transport: "folder", schedule: "60" });
}

/** Puts a file in a feed's folder as a partner would, then runs the feed and the import at once. */
export async function sendByFeed(
  partner: Actor,
  { source, name, content }: { source: string; name: string; content: Buffer },
): Promise<ImportSummary> {
  const feedId = await feedFor(partner, source);
  async function dropAndRun(): Promise<true> {
    const feed = await findFeed(feedId);
    await atPlace(feed, async (place) => {
      await place.write(unfinishedName(name), [content]);
      await place.rename(unfinishedName(name), name);
    });
    const { failed, result } = await runFeed(partner, feed);
    if (failed) throw new Refusal(`The feed ${feed.name} failed. ${result}`);
    return true;
  }
  while (!(await holdingFeed(feedId, dropAndRun))) await sleep(PAUSE_MS);

  const refused = await db().feedSighting.findFirst({ where: { feedId, name, fileId: null } });
  if (refused) throw new Error(`A simulated answer was refused: ${refused.refusal}`);
  const file = await db().incomingFile.findFirst({
    where: { source, name },
    orderBy: { id: "desc" },
  });
  return file ? importFile(file.id) : duplicateSummary(source);
}
