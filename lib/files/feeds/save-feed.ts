import { isDeepStrictEqual } from "node:util";
import type { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { encryptJson } from "@/lib/access/encryption";
import { parseInput, refuseFields } from "@/lib/core/values/input";
import { checkOptions } from "@/lib/files/intake/check-options";
import { findMapping } from "@/lib/files/intake/find-mapping";
import { readOptions } from "@/lib/files/intake/options-input";
import { sourceById } from "@/lib/files/intake/sources";
import { senderById } from "@/lib/files/outgoing/senders";
import { type Feed, Prisma } from "@/lib/generated/prisma/client";
import type { ImportOptions } from "@/lib/partners/contracts/import-options";
import { now } from "@/lib/platform/clock";
import { currentPolicy } from "@/lib/platform/current-policy";
import type { Tx } from "@/lib/platform/database";
import { lock } from "@/lib/platform/locks";
import { feedInput, isFolderName, secretInput, serverInput } from "./feed-input";
import { whileIdle } from "./manage-feed";
import { addressOf, explained, serverOf } from "./places/at-place";
import { makeFolder } from "./places/folder-place";
import type { Server } from "./places/sftp-place";
import { nextScheduled } from "./schedule";
import { retryRefused } from "./sightings";

type Settings = Omit<z.output<typeof feedInput>, "id" | "transport">;

async function checkKind({ direction, kind, mapping }: Settings): Promise<void> {
  if (direction === "delivery" && !senderById(kind)) {
    throw refuseFields({ kind: "Choose the file to deliver." });
  }
  const source = direction === "pickup" && kind !== "" ? sourceById(kind) : null;
  if (mapping === null) return;
  if (!source) throw refuseFields({ kind: "A mapping needs a source." });
  await findMapping(source, mapping);
}

function optionsFor({ direction, kind }: Settings, input: unknown): ImportOptions {
  const options = readOptions(input);
  if (options.force) {
    throw refuseFields({ force: "A feed never forces a file. Upload that one file by hand." });
  }
  if (direction === "pickup" && kind !== "") return checkOptions(sourceById(kind), options);
  if (!Object.values(options).some(Boolean)) return {};
  throw refuseFields({ kind: "Only a pickup of one source can say how its files are loaded." });
}

async function prepareFolder(folder: string): Promise<void> {
  if (!isFolderName(folder)) {
    throw refuseFields({ folder: "Name a folder inside the feeds folder, such as ssa/in." });
  }
  await makeFolder(folder).catch((error: unknown) => Promise.reject(explained(error)));
}

/** A stored password is kept only for the server it was typed for, or an admin could collect it. */
function secretFor(server: Server, input: unknown, old: Feed | null): Feed["encryptedSecret"] {
  const secret = parseInput(secretInput, input);
  if (secret.password || secret.privateKey) return encryptJson(secret);
  if (old?.encryptedSecret && isDeepStrictEqual(serverOf(old), server)) return old.encryptedSecret;
  const password = old?.encryptedSecret
    ? "The server, user or host key has changed, so give the password or private key again."
    : "Give a password or a private key.";
  throw refuseFields({ password });
}

async function refuseClashes(tx: Tx, settings: Settings, id: number | null): Promise<void> {
  await lock(tx, "feed");
  const others = (await tx.feed.findMany()).filter((feed) => feed.id !== id);
  if (others.some(({ name }) => name.toLowerCase() === settings.name.toLowerCase())) {
    throw refuseFields({ name: "Another feed has that name." });
  }
  const delivers = ({ direction, kind }: Settings): boolean =>
    direction === "delivery" && kind === settings.kind;
  if (delivers(settings) && others.some(delivers)) {
    throw refuseFields({ kind: "Another feed delivers that file already." });
  }
}

/** Adds a feed, or changes the one that `id` names. Gives its id. */
export async function saveFeed(actor: Actor, input: unknown): Promise<number> {
  requirePermission(actor, "feeds.manage");
  const { id, transport, ...settings } = parseInput(feedInput, input);
  const server = transport === "sftp" ? parseInput(serverInput, input) : null;
  await checkKind(settings);
  const options = optionsFor(settings, input);
  if (!server) await prepareFolder(settings.folder);
  const nextRunAt = nextScheduled(settings.schedule, now(), (await currentPolicy()).timeZone);

  const save = (old: Feed | null): Promise<number> =>
    withAudit(actor, async (tx, audit) => {
      const encryptedSecret = server && secretFor(server, input, old);
      await refuseClashes(tx, settings, id);
      const data = {
        ...settings,
        options: { ...options },
        server: server ?? Prisma.DbNull,
        encryptedSecret,
        nextRunAt,
      };
      const feed = old
        ? await tx.feed.update({ where: { id: old.id }, data })
        : await tx.feed.create({ data });
      audit(old ? "feed.changed" : "feed.added", {
        feedId: feed.id,
        ...settings,
        ...options,
        address: addressOf(feed),
        hostKey: server?.hostKey,
      });
      return feed.id;
    });
  if (id === null) return save(null);
  await whileIdle(id, save);
  await retryRefused(id);
  return id;
}
