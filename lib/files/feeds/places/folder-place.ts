import fs from "node:fs/promises";
import path from "node:path";
import { environment } from "@/lib/platform/environment";
import { DONE_FOLDER, FeedFault, type ListedFile, type Place } from "./place";

// An admin sees no client data, and names the folder. So it must lie under a root that the
// operator chose, and no link is ever followed out of that.

function isWithin(inner: string, outer: string): boolean {
  const way = path.relative(outer, inner);
  return way.split(path.sep)[0] !== ".." && !path.isAbsolute(way);
}

function nullIfMissing(error: NodeJS.ErrnoException): null {
  if (error.code === "ENOENT") return null;
  throw error;
}

async function realRoot(): Promise<string> {
  const { feedsDir, dataDir } = environment();
  const root = await fs.realpath(feedsDir);
  if (isWithin((await fs.realpath(dataDir).catch(nullIfMissing)) ?? dataDir, root)) {
    throw new FeedFault("MATCHDESK_FEEDS holds Matchdesk's own data folder. It must lie apart.");
  }
  return root;
}

/** The full path of a folder under the root. */
async function reach(folder: string, { create }: { create: boolean }): Promise<string> {
  const root = await realRoot();
  const target = path.resolve(root, folder);
  if (!isWithin(target, root)) throw new FeedFault("The folder lies outside the feeds folder.");
  let reached = root;
  for (const step of path.relative(root, target).split(path.sep)) {
    reached = path.join(reached, step);
    if (create && !(await fs.lstat(reached).catch(nullIfMissing))) {
      await fs.mkdir(reached, { recursive: true, mode: 0o770 });
    }
    if (!(await fs.lstat(reached)).isDirectory()) {
      throw new FeedFault("Part of the folder's path is a link or a file. It must be a folder.");
    }
  }
  return reached;
}

/** A run never does this: a share that is not mounted must fail, and not look empty. */
export async function makeFolder(folder: string): Promise<void> {
  await fs.mkdir(environment().feedsDir, { recursive: true, mode: 0o770 });
  await reach(folder, { create: true });
}

export async function openFolder(folder: string): Promise<Place> {
  const home = await reach(folder, { create: false });
  const at = (name: string): string => path.join(home, name);
  const find = async (name: string): Promise<ListedFile | null> => {
    const found = await fs.lstat(at(name)).catch(nullIfMissing);
    return found?.isFile() ? { name, size: found.size, modifiedMs: found.mtimeMs } : null;
  };
  return {
    find,
    async list() {
      const entries = await Promise.all((await fs.readdir(home)).map(find));
      return entries.filter((entry) => entry !== null);
    },
    async *read(name) {
      const { O_RDONLY, O_NOFOLLOW } = fs.constants;
      yield* (await fs.open(at(name), O_RDONLY | O_NOFOLLOW)).createReadStream();
    },
    async write(name, content) {
      await fs.rm(at(name), { force: true });
      const file = await fs.open(at(name), "wx", 0o640);
      try {
        await fs.writeFile(file, content);
        await file.sync();
      } finally {
        await file.close();
      }
    },
    rename: (from, to) => fs.rename(at(from), at(to)),
    async moveToDone(name, as) {
      const done = await reach(path.join(folder, DONE_FOLDER), { create: true });
      await fs.rename(at(name), path.join(done, as));
    },
    async removeFromDone(which) {
      const done = at(DONE_FOLDER);
      if (!(await fs.lstat(done).catch(nullIfMissing))?.isDirectory()) return;
      for (const entry of await fs.readdir(done, { withFileTypes: true })) {
        if (entry.isFile() && which(entry.name))
          await fs.rm(path.join(done, entry.name), { force: true });
      }
    },
    remove: (name) => fs.unlink(at(name)),
    close: async () => {},
  };
}
