import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { blocksOf } from "@/lib/core/records/blocks";
import { decodeText } from "@/lib/core/records/decode-text";
import { formatSize } from "@/lib/core/records/limits";
import { Refusal } from "@/lib/core/values/refusal";
import { maskSsns } from "@/lib/core/values/ssn";
import { findMapping, sameName } from "@/lib/files/intake/find-mapping";
import { mappableSource } from "./mappable-sources";
import { saveMapping } from "./save-mapping";
import { listMappings } from "./view-mappings";

// A mapping as a JSON file, for version control or for another installation.

const LARGEST_FILE = 4 * 1024 ** 2;

const mappingFile = z.strictObject({
  source: z.string(),
  name: z.string(),
  format: z.looseObject({}),
});
type MappingFile = z.output<typeof mappingFile>;

/** An object with none inside it, such as one code. */
const INNERMOST = /\{[^{}]*\}/g;

export async function exportMapping(actor: Actor, source: unknown, name: string): Promise<string> {
  requirePermission(actor, "mappings.manage");
  const kind = mappableSource(source);
  const found = await findMapping(kind, name);
  // The database keeps no order of keys, so columns are put in the source's own.
  const columns = Object.keys(kind.table.columns).map((key) => [key, found.format.columns[key]]);
  const format = { ...found.format, columns: Object.fromEntries(columns) };
  const json = JSON.stringify({ source: kind.id, name: found.name, format }, null, 2);
  return `${json.replace(INNERMOST, (object) => object.replace(/\n */g, " "))}\n`;
}

async function readText(bytes: AsyncIterable<Uint8Array>): Promise<string> {
  let text = "";
  for await (const piece of decodeText(blocksOf(bytes), "windows-1252")) {
    text += piece;
    if (text.length > LARGEST_FILE) {
      throw new Refusal(`The file is not a mapping: it is over ${formatSize(LARGEST_FILE)}.`);
    }
  }
  return text;
}

/** The parser's own message is not shown: it quotes the file, which could be one of client data. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /at position (\d+)/.exec(String(error))?.[1];
    const line = position && text.slice(0, Number(position)).split("\n").length;
    throw new Refusal(`The file is not valid JSON${line ? `: see line ${line}` : ""}.`);
  }
}

function parseFile(text: string): MappingFile {
  const parsed = mappingFile.safeParse(parseJson(text));
  if (parsed.success) return parsed.data;
  throw new Refusal('The file is not a mapping: it must have just "source", "name" and "format".');
}

/** A form shows each fault beside its field. A file needs to be told the place. */
function withPlaces(error: unknown): unknown {
  const faults = error instanceof Refusal ? Object.entries(error.fields) : [];
  if (faults.length === 0) return error;
  const lines = faults.map(([place, message]) => `  ${place || "format"}: ${message}`);
  return new Refusal(maskSsns(["The mapping was not saved.", ...lines].join("\n")));
}

/** Saves the mapping in a file. One of the same name is changed only if `replace` says so. */
export async function importMapping(
  actor: Actor,
  bytes: AsyncIterable<Uint8Array>,
  options: { name?: string; replace?: boolean } = {},
): Promise<{ source: string; name: string; replaced: boolean }> {
  requirePermission(actor, "mappings.manage");
  const file = parseFile(await readText(bytes));
  const { source, format } = file;
  const name = options.name ?? file.name;
  const saved = await listMappings(actor);
  const same = saved.find((each) => each.source === source && sameName(each.name, name));
  if (same && !options.replace) {
    throw new Refusal(
      `${same.sourceLabel} already has a mapping "${same.name}". Use --replace, or another --name.`,
    );
  }
  await saveMapping(actor, { id: same?.id, source, name, format }).catch((error: unknown) => {
    throw withPlaces(error);
  });
  return { source, name, replaced: same !== undefined };
}
