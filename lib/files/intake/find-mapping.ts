import { type KeptMapping, checkFormat, parseFormat } from "@/lib/core/records/file-format";
import { Refusal } from "@/lib/core/values/refusal";
import type { Source } from "@/lib/partners/contracts/source";
import { db } from "@/lib/platform/database";

export function sameName(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.trim().toLowerCase();
}

/** A source's saved mapping, to be kept with a file. */
export async function findMapping(
  { id, label, table }: Source,
  name: string,
): Promise<KeptMapping> {
  if (!table) throw new Refusal(`${label} files have one fixed layout, and take no mapping.`);
  const saved = await db().mapping.findMany({ where: { source: id }, orderBy: { name: "asc" } });
  const found = saved.find((each) => sameName(each.name, name));
  if (!found) {
    const names = saved.map((each) => `"${each.name}"`).join(", ") || "none";
    throw new Refusal(`${label} has no mapping of that name. It has ${names}.`);
  }
  const format = parseFormat(found.format);
  checkFormat(format, table);
  return { name: found.name, format };
}
