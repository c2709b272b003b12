import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess, withAudit } from "@/lib/access/audit";
import { FEEDS } from "@/lib/access/system-actors";
import { parseId, parseInput } from "@/lib/core/values/input";
import { NotFound, Refusal } from "@/lib/core/values/refusal";
import { countOf } from "@/lib/core/values/words";
import type { Feed } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { addressInput } from "./feed-input";
import { fitsPattern, unfinishedName } from "./file-names";
import { atPlace } from "./places/at-place";
import { readHostKey } from "./places/sftp-place";
import { type RunResult, holdingFeed, runFeed } from "./run-feed";
import { retryRefused } from "./sightings";

export async function findFeed(givenId: unknown): Promise<Feed> {
  const feed = await db().feed.findUnique({ where: { id: parseId(givenId) } });
  if (!feed) throw new NotFound("There is no such feed.");
  return feed;
}

export async function whileIdle<T>(givenId: unknown, work: (feed: Feed) => Promise<T>): Promise<T> {
  const id = parseId(givenId);
  const done = await holdingFeed(id, async () => ({ value: await work(await findFeed(id)) }));
  if (!done) throw new Refusal("The feed is running. Try again when it has finished.");
  return done.value;
}

export async function pauseFeed(actor: Actor, givenId: unknown, paused: boolean): Promise<void> {
  requirePermission(actor, "feeds.manage");
  const { id, name } = await findFeed(givenId);
  await withAudit(actor, async (tx, audit) => {
    await tx.feed.update({ where: { id }, data: { paused } });
    audit(paused ? "feed.paused" : "feed.resumed", { feedId: id, name });
  });
}

export async function deleteFeed(actor: Actor, givenId: unknown): Promise<void> {
  requirePermission(actor, "feeds.manage");
  await whileIdle(givenId, ({ id, name }) =>
    withAudit(actor, async (tx, audit) => {
      await tx.feed.delete({ where: { id } });
      audit("feed.deleted", { feedId: id, name });
    }),
  );
}

/** Also gives refused files another try. */
export async function runFeedNow(actor: Actor, givenId: unknown): Promise<RunResult> {
  requirePermission(actor, "feeds.manage");
  return whileIdle(givenId, async (feed) => {
    await recordAccess(actor, "feed.run", { feedId: feed.id, name: feed.name });
    await retryRefused(feed.id);
    return runFeed(FEEDS, feed);
  });
}

/** Says what it found, and moves no file. */
export async function testFeed(actor: Actor, givenId: unknown): Promise<string> {
  requirePermission(actor, "feeds.manage");
  const feed = await findFeed(givenId);
  await recordAccess(actor, "feed.tested", { feedId: feed.id, name: feed.name });
  return atPlace(feed, async (place) => {
    if (feed.direction === "pickup") {
      const { length } = (await place.list()).filter(({ name }) => fitsPattern(name, feed.pattern));
      return `Connected, and found ${countOf(length, "file")} to fit the pattern.`;
    }
    const name = unfinishedName("matchdesk-test");
    await place.write(name, []);
    await place.remove(name);
    return "Connected, and the folder can be written to.";
  });
}

export async function fetchHostKey(actor: Actor, input: unknown): Promise<string> {
  requirePermission(actor, "feeds.manage");
  const address = parseInput(addressInput, input);
  await recordAccess(actor, "feed.key-fetched", address);
  return readHostKey(address);
}
