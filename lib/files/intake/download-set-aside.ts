import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { decryptText } from "@/lib/access/encryption";
import type { Cells } from "@/lib/core/records/table";
import type { FieldProblem } from "@/lib/core/records/value-type";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import type { IncomingFile, SetAsideRow } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { formatted } from "@/lib/platform/export-formats";
import { sourceById } from "./sources";

const BATCH_SIZE = 1000;

/** The rows have whole SSNs, so they go only to whoever sent the file, or may send files out. */
export function mayDownloadSetAside(
  actor: Actor,
  file: Pick<IncomingFile, "source" | "uploadedBy">,
): boolean {
  const isTheirs = can(actor, "files.send") || file.uploadedBy === actor.username;
  return isTheirs && !sourceById(file.source).taxData;
}

async function* batchesOf(fileId: number): AsyncGenerator<SetAsideRow[]> {
  for (let after = -1; ;) {
    const where = { fileId, line: { gt: after } };
    const rows = await db().setAsideRow.findMany({
      where,
      orderBy: { line: "asc" },
      take: BATCH_SIZE,
    });
    if (rows.length === 0) return;
    yield rows;
    after = rows.at(-1)!.line;
  }
}

async function* asLines(fileId: number): AsyncGenerator<string> {
  for await (const rows of batchesOf(fileId))
    yield rows.map(({ encrypted }) => `${decryptText(encrypted)}\n`).join("");
}

const WITHHELD = { address: "", city: "", zip: "" };

async function* asCells(fileId: number): AsyncGenerator<Cells[]> {
  for await (const rows of batchesOf(fileId)) {
    yield rows.map(({ line, problems, encrypted }) => {
      const cells = JSON.parse(decryptText(encrypted)!) as Cells;
      const reasons = (problems as unknown as FieldProblem[]).map(({ message }) => message);
      const mayBeProtected = !/^(?:|no?|false|0)$/i.test(cells.protected ?? "");
      return {
        ...cells,
        ...(mayBeProtected && WITHHELD),
        set_aside_line: String(line),
        set_aside_reason: reasons.join(" "),
      };
    });
  }
}

/** The rows that were set aside, in a form that can be corrected and imported. */
export async function downloadSetAside(
  actor: Actor,
  givenId: unknown,
): Promise<{ name: string; content: AsyncIterable<string | Buffer> }> {
  requirePermission(actor, "files.import");
  const file = await db().incomingFile.findUnique({
    where: { id: parseId(givenId) },
    include: { setAsideRows: { take: 1 } },
  });
  const first = file?.setAsideRows[0];
  if (!first || !mayDownloadSetAside(actor, file))
    throw new NotFound("There is no such list of rows.");
  const { id, source } = file;
  await recordAccess(actor, "file.rows-downloaded", { fileId: id, source });
  const name = `${source}-${id}-set-aside`;
  if (!sourceById(source).table) return { name: `${name}.txt`, content: asLines(id) };
  // Only the file's own columns, because a blank one would clear what is stored.
  const columns = [
    ...Object.keys(JSON.parse(decryptText(first.encrypted)!)),
    "set_aside_line",
    "set_aside_reason",
  ];
  return {
    name: `${name}.csv`,
    content: formatted("csv", { columns, moneyColumns: [] }, asCells(id)),
  };
}
