import { fingerprint } from "@/lib/access/encryption";
import type { Feed, FeedSighting } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { fitsPattern, shownName } from "./file-names";
import type { ListedFile, Place } from "./places/place";

export interface Arrival {
  entry: ListedFile;
  sighting: FeedSighting;
}

export function signatureOf({ name, size, modifiedMs }: ListedFile): string {
  return Buffer.from(fingerprint(JSON.stringify([name, size, modifiedMs]))).toString("hex");
}

/** The folder's files, oldest first, each with what is known of it. A changed file is a new one. */
export async function lookAround(feed: Feed, place: Place, at: Date): Promise<Arrival[]> {
  const feedId = feed.id;
  const entries = (await place.list())
    .filter(({ name }) => fitsPattern(name, feed.pattern))
    .sort((a, b) => a.modifiedMs - b.modifiedMs || a.name.localeCompare(b.name));
  const data = entries.map((entry) => {
    return { feedId, signature: signatureOf(entry), name: shownName(entry.name), seenAt: at };
  });
  await db().feedSighting.createMany({ data, skipDuplicates: true });
  const known = new Map(
    (await db().feedSighting.findMany({ where: { feedId } })).map((each) => [each.signature, each]),
  );
  const arrivals = entries.map((entry, index) => {
    return { entry, sighting: known.get(data[index]!.signature)! };
  });
  for (const { signature } of data) known.delete(signature);
  // One that was taken and left is remembered, since a folder can look empty for a while.
  for (const gone of known.values()) if (!gone.fileId || gone.refusal) await forget(gone);
  return arrivals;
}

export async function note(
  sighting: FeedSighting,
  data: { fileId: number } | { refusal: string },
): Promise<void> {
  const { feedId, signature } = Object.assign(sighting, data);
  await db().feedSighting.updateMany({ where: { feedId, signature }, data });
}

export async function forget({ feedId, signature }: FeedSighting): Promise<void> {
  await db().feedSighting.deleteMany({ where: { feedId, signature } });
}

export async function retryRefused(feedId: number): Promise<void> {
  const where = { feedId, refusal: { not: null } };
  await db().feedSighting.updateMany({ where, data: { refusal: null, fileId: null } });
}
