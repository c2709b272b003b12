import { decryptJson } from "@/lib/access/encryption";
import type { Feed } from "@/lib/generated/prisma/client";
import { openFolder } from "./folder-place";
import { FeedFault, type Place } from "./place";
import { type Secret, type Server, openSftp } from "./sftp-place";

const MISSING = "The folder, or a file in it, is not there.";
const DENIED = "Matchdesk is not allowed to use the folder, or a file in it.";

/** By the system's error code, or SFTP's. Their own messages quote file names. */
const FAULTS: Record<string, string> = {
  ENOENT: MISSING,
  EACCES: DENIED,
  EPERM: DENIED,
  EROFS: DENIED,
  ENOSPC: "The disk is full.",
  2: MISSING,
  3: DENIED,
  4: "The server would not do what was asked. Its disk may be full.",
};

export function explained(error: unknown): unknown {
  const message = FAULTS[String((error as { code?: unknown } | null)?.code)];
  return message ? new FeedFault(message) : error;
}

export function serverOf(feed: Feed): Server | null {
  return feed.server as Server | null;
}

export function addressOf(feed: Feed): string {
  const server = serverOf(feed);
  if (!server) return feed.folder;
  return `sftp://${server.username}@${server.host}:${server.port}/${feed.folder}`;
}

export async function atPlace<T>(feed: Feed, work: (place: Place) => Promise<T>): Promise<T> {
  const server = serverOf(feed);
  let place: Place | undefined;
  try {
    place = server
      ? await openSftp(server, decryptJson<Secret>(feed.encryptedSecret!), feed.folder)
      : await openFolder(feed.folder);
    return await work(place);
  } catch (error) {
    throw explained(error);
  } finally {
    await place?.close();
  }
}
