import type { Actor } from "@/lib/access/actor";
import { LIMITS, formatSize } from "@/lib/core/records/limits";
import { yearOf } from "@/lib/core/values/day";
import { Refusal } from "@/lib/core/values/refusal";
import { findMapping } from "@/lib/files/intake/find-mapping";
import { peek, recognize } from "@/lib/files/intake/recognize";
import { sourceById } from "@/lib/files/intake/sources";
import { storeFile } from "@/lib/files/intake/store-file";
import type { Feed } from "@/lib/generated/prisma/client";
import type { ImportOptions } from "@/lib/partners/contracts/import-options";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { doneName, hasExpired } from "./done-folder";
import { FeedFault, type ListedFile, type Place } from "./places/place";
import type { RunReport } from "./run-report";
import { MINUTE_MS } from "./schedule";
import { type Arrival, forget, lookAround, note, signatureOf } from "./sightings";

/** How long finished files wait for one that is still coming, which may be their caseload. */
const WAIT_FOR_THE_REST_MS = 15 * MINUTE_MS;

/** Matches are compared with the caseload and its income, so those go in first. */
export function turnOf(source: string): number {
  return source === "caseload" ? 0 : ["income", "benefits"].includes(source) ? 1 : 2;
}

class StillWritten extends Error {}

async function isUnchanged(place: Place, entry: ListedFile): Promise<boolean> {
  const found = await place.find(entry.name);
  return found !== null && signatureOf(found) === signatureOf(entry);
}

/** Fails at the end if the file changed meanwhile, so that no part of it is stored. */
async function* contentOf(place: Place, entry: ListedFile): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const piece of place.read(entry.name)) {
    size += piece.length;
    yield piece;
  }
  if (size !== entry.size || !(await isUnchanged(place, entry))) throw new StillWritten();
}

async function reading<T>(
  place: Place,
  entry: ListedFile,
  work: (bytes: AsyncIterable<Buffer>) => Promise<T>,
): Promise<T> {
  const bytes = contentOf(place, entry);
  return work(bytes).finally(() => bytes.return(undefined));
}

async function exclusively(place: Place, arrivals: Arrival[]): Promise<Arrival[]> {
  const year = yearOf((await loadPolicyAndDate()).today);
  const turns = new Map<Arrival, number>();
  for (const arrival of arrivals) {
    // Whatever goes wrong here is met again, and reported, when the file is taken.
    const source = await reading(place, arrival.entry, async (bytes) =>
      recognize((await peek(bytes)).head, year),
    ).catch(() => null);
    turns.set(arrival, turnOf(source?.id ?? ""));
  }
  return arrivals.toSorted((a, b) => turns.get(a)! - turns.get(b)!);
}

export interface Run {
  feed: Feed;
  place: Place;
  actor: Actor;
  at: Date;
  report: RunReport;
}

async function take({ feed, place, actor, report }: Run, arrival: Arrival): Promise<void> {
  const { entry, sighting } = arrival;
  const { name } = sighting;
  try {
    if (entry.size > LIMITS.fileBytes) {
      throw new Refusal(`The file is larger than ${formatSize(LIMITS.fileBytes)}.`);
    }
    const { fileId, duplicate } = await reading(place, entry, (bytes) =>
      storeFile(actor, {
        source: feed.kind,
        mapping: feed.mapping ?? undefined,
        options: feed.options as ImportOptions,
        name,
        bytes,
      }),
    );
    await db().feed.update({ where: { id: feed.id }, data: { lastFileId: fileId } });
    // After a crash just here the file is read again, and known by its content.
    await note(sighting, { fileId });
    report.files.push({ name, fileId, outcome: duplicate ? "duplicate" : "stored" });
  } catch (error) {
    if (error instanceof StillWritten) return void report.settling++;
    if (error instanceof FeedFault || !(error instanceof Refusal)) throw error;
    await note(sighting, { refusal: error.message });
    report.files.push({ name, outcome: "refused", refusal: error.message });
  }
}

async function tidy({ feed, place, at, report }: Run, { entry, sighting }: Arrival): Promise<void> {
  if (sighting.fileId === null || sighting.refusal || feed.afterwards === "leave") return;
  if (feed.afterwards === "delete") {
    // An import keeps nothing of a file that it refuses, so the only copy stays until then.
    const file = await db().incomingFile.findUnique({ where: { id: sighting.fileId } });
    if (file?.status === "refused") return note(sighting, { refusal: file.refusal ?? "Refused." });
    if (file?.status === "waiting" || file?.status === "running") {
      report.unfinished = true;
      return;
    }
  }
  if (!(await isUnchanged(place, entry))) return;
  if (feed.afterwards === "delete") await place.remove(entry.name);
  else await place.moveToDone(entry.name, doneName(entry.name, at));
  await forget(sighting);
}

export async function pickUp(run: Run): Promise<void> {
  const { feed, place, at, report } = run;
  if (feed.mapping) await findMapping(sourceById(feed.kind), feed.mapping);
  const arrivals = await lookAround(feed, place, at);
  const fresh = arrivals.filter(({ sighting }) => !sighting.fileId && !sighting.refusal);
  const stillFor = (ms: number): Arrival[] =>
    fresh.filter(({ sighting }) => Math.max(0, +at - +sighting.seenAt) >= ms);

  const settleMs = feed.settleSeconds * 1000;
  const allSettled = stillFor(settleMs).length === fresh.length;
  const ready = allSettled ? fresh : stillFor(settleMs + WAIT_FOR_THE_REST_MS);
  report.settling = fresh.length - ready.length;
  const mixed = feed.kind === "" && ready.length > 1;
  for (const arrival of mixed ? await exclusively(place, ready) : ready) await take(run, arrival);
  for (const arrival of arrivals) await tidy(run, arrival);
  await place.removeFromDone((name) => hasExpired(name, at));
}
