import { randomUUID } from "node:crypto";
import fs from "node:fs/promises";
import path from "node:path";
import { type Head, formatHead, parseHead } from "@/lib/access/audit-codes";
import { pool } from "@/lib/platform/database";
import { environment } from "@/lib/platform/environment";

/** Holds the chain's head where the database cannot reach. One data folder may serve several. */
export async function anchorFile(): Promise<string> {
  const { rows } = await pool().query<{ name: string }>("SELECT current_database() AS name");
  return path.join(environment().dataDir, `audit-head.${encodeURIComponent(rows[0]!.name)}`);
}

export async function readAnchor(file: string): Promise<Head | null> {
  try {
    return parseHead(await fs.readFile(file, "utf8"));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return null;
    throw error;
  }
}

export async function writeAnchor(file: string, head: Head): Promise<void> {
  await fs.mkdir(path.dirname(file), { recursive: true, mode: 0o711 });
  const draft = `${file}.${randomUUID()}`;
  await fs.writeFile(draft, `${formatHead(head)}\n`, { mode: 0o644, flush: true });
  await fs.rename(draft, file);
}
