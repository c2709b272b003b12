import { type Actor, requirePermission } from "@/lib/access/actor";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { SOURCES } from "@/lib/files/intake/sources";
import { SENDERS, senderById } from "@/lib/files/outgoing/senders";
import type { Feed } from "@/lib/generated/prisma/client";
import type { ImportOptions } from "@/lib/partners/contracts/import-options";
import type { Source } from "@/lib/partners/contracts/source";
import { currentPolicy } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { environment } from "@/lib/platform/environment";
import { type CalendarLine, readCalendar } from "./calendar/read-calendar";
import { findFeed } from "./manage-feed";
import { addressOf, serverOf } from "./places/at-place";
import type { Server } from "./places/sftp-place";
import { type RefusedFullFile, findRefusedFullFiles } from "./refused-full-files";
import type { HandledFile } from "./run-report";

/** A feed as a browser may see it: without its secret. */
export interface FeedLine extends Omit<Feed, "encryptedSecret" | "server" | "options"> {
  options: ImportOptions;
  server: Server | null;
  address: string;
  kindLabel: string;
  /** Files that were turned down, and still lie in the folder. */
  refused: { signature: string; name: string; refusal: string | null }[];
  refusedFullFile: RefusedFullFile | null;
}

type Choice = [id: string, label: string];

const choices = (all: readonly { id: string; label: string }[]): Choice[] =>
  all.map(({ id, label }) => [id, label]);

function labelOf({ direction, kind }: Feed): string {
  if (direction === "delivery") return senderById(kind)?.label ?? kind;
  return kind === "" ? "Any source" : sourceLabel(kind);
}

async function toLine(feed: Feed): Promise<FeedLine> {
  const { encryptedSecret, ...shown } = feed;
  const refusedFullFile =
    (await findRefusedFullFiles()).find(({ feedId }) => feedId === feed.id) ?? null;
  const sightings = await db().feedSighting.findMany({
    where: { feedId: feed.id, refusal: { not: null } },
    select: { signature: true, name: true, refusal: true, fileId: true },
    orderBy: { seenAt: "desc" },
  });
  const refused = sightings.filter(({ fileId }) => fileId !== refusedFullFile?.fileId);
  const options = feed.options as ImportOptions;
  const words = { address: addressOf(feed), kindLabel: labelOf(feed) };
  return { ...shown, ...words, options, server: serverOf(feed), refused, refusedFullFile };
}

export interface FeedList {
  feeds: FeedLine[];
  calendar: CalendarLine[];
  sources: Choice[];
  timeZone: string;
}

export async function listFeeds(actor: Actor): Promise<FeedList> {
  requirePermission(actor, "feeds.manage");
  const feeds = await db().feed.findMany({ orderBy: { name: "asc" } });
  return {
    feeds: await Promise.all(feeds.map(toLine)),
    calendar: await readCalendar(),
    sources: choices(SOURCES),
    timeZone: (await currentPolicy()).timeZone,
  };
}

export interface FeedHistory {
  feed: FeedLine;
  runs: { id: number; at: Date; failed: boolean; result: string; files: HandledFile[] }[];
  timeZone: string;
}

export async function viewFeed(actor: Actor, givenId: unknown): Promise<FeedHistory> {
  requirePermission(actor, "feeds.manage");
  const feed = await findFeed(givenId);
  const rows = await db().feedRun.findMany({ where: { feedId: feed.id }, orderBy: { id: "desc" } });
  const runs = rows.map((run) => ({ ...run, files: run.files as HandledFile[] }));
  const files = runs.flatMap((run) => run.files);
  const refusedLater = await db().incomingFile.findMany({
    where: { id: { in: files.flatMap(({ fileId }) => fileId ?? []) }, status: "refused" },
  });
  for (const file of files) {
    file.refusal ??= refusedLater.find(({ id }) => id === file.fileId)?.refusal ?? undefined;
  }
  return { feed: await toLine(feed), runs, timeZone: (await currentPolicy()).timeZone };
}

export interface FeedFormData {
  feed: FeedLine | null;
  sources: Pick<Source, "id" | "label" | "choices">[];
  senders: Choice[];
  mappings: { source: string; name: string }[];
  feedsDir: string;
}

/** Without an id, for a new feed. */
export async function viewFeedForm(actor: Actor, givenId?: unknown): Promise<FeedFormData> {
  requirePermission(actor, "feeds.manage");
  const select = { source: true, name: true };
  return {
    feed: givenId === undefined ? null : await toLine(await findFeed(givenId)),
    sources: SOURCES.map((each) => ({ id: each.id, label: each.label, choices: each.choices })),
    senders: choices(SENDERS),
    mappings: await db().mapping.findMany({ select, orderBy: { name: "asc" } }),
    feedsDir: environment().feedsDir,
  };
}
