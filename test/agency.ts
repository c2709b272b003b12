import { Readable } from "node:stream";
import { operator } from "@/lib/access/actor";
import { checkKey } from "@/lib/access/installation";
import { loadActor } from "@/lib/access/load-actor";
import type { Role } from "@/lib/access/roles";
import { importNow } from "@/lib/files/intake/import-now";
import type { NewFile } from "@/lib/files/intake/store-file";
import { db } from "@/lib/platform/database";

export const system = operator("system", "test");

/** Imports text or bytes through the real path, and gives the summary. */
export async function importText(
  source: string,
  content: string | Uint8Array,
  options: Pick<NewFile, "receivedOn" | "trial" | "options"> = {},
) {
  await checkKey();
  const bytes = Readable.from([Buffer.from(content)]);
  return importNow(system, { source, name: `${source}.txt`, bytes, ...options });
}

/** Makes an active user, and gives the actor that they sign in as. */
export async function addStaff(
  username: string,
  roles: Role[],
  { office = "Central", unit = null }: { office?: string | null; unit?: string | null } = {},
) {
  await checkKey();
  const place = office && {
    connectOrCreate: { where: { name: office }, create: { name: office } },
  };
  const user = {
    name: username,
    status: "active" as const,
    roles,
    unit,
    office: place || undefined,
  };
  await db().user.upsert({ where: { username }, create: { username, ...user }, update: user });
  return (await loadActor(username))!;
}
