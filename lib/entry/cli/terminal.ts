import { existsSync } from "node:fs";
import fs from "node:fs/promises";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Refusal } from "@/lib/core/values/refusal";
import { maskSsns } from "@/lib/core/values/ssn";

export const EXIT = { done: 0, refused: 1, usage: 2, someSetAside: 3 };

/** A result, for standard output. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** A message, for standard error. */
export function tell(text: string): void {
  process.stderr.write(`${text}\n`);
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
};

function fileRefusal(verb: string, path: string, code = ""): Refusal {
  return new Refusal(`Cannot ${verb} ${maskSsns(path)}: ${FILE_FAULTS[code] ?? code}.`);
}

export async function openInput(path: string): Promise<Readable> {
  const file = await fs.open(path).catch(({ code }: NodeJS.ErrnoException) => {
    throw fileRefusal("read", path, code);
  });
  if (!(await file.stat()).isDirectory()) return file.createReadStream();
  await file.close();
  throw fileRefusal("read", path, "EISDIR");
}

/** Readable by its owner alone. */
function openOutput(path: string, flags: "w" | "a"): Promise<fs.FileHandle> {
  return fs.open(path, flags, 0o600).catch(({ code }: NodeJS.ErrnoException) => {
    throw fileRefusal("write", path, code);
  });
}

/** For commands that must know before they change anything. It leaves no new file behind. */
export async function checkWritable(path: string): Promise<void> {
  const existed = existsSync(path);
  await (await openOutput(path, "a")).close();
  if (!existed) await fs.rm(path);
}

/** To the named file, or else to standard output. */
export async function writeOutput(
  content: AsyncIterable<unknown> | Iterable<unknown>,
  path?: string,
): Promise<void> {
  if (path === undefined) return pipeline(content, process.stdout, { end: false });
  await pipeline(content, (await openOutput(path, "w")).createWriteStream());
}
