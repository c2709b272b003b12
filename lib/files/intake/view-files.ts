import { z } from "zod";
import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { otherAuthor } from "@/lib/access/audit-authors";
import { SOLQ_IMPORTER } from "@/lib/access/system-actors";
import { exchangeById } from "@/lib/core/exchanges/registry";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import type { KeptMapping } from "@/lib/core/records/file-format";
import type { Day } from "@/lib/core/values/day";
import { filterWord, idInput, parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import type { IncomingFile } from "@/lib/generated/prisma/client";
import type { ChangeGroup } from "@/lib/partners/contracts/changes";
import type { ImportOptions } from "@/lib/partners/contracts/import-options";
import type { Source } from "@/lib/partners/contracts/source";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db, pool } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { canUndo } from "./can-undo";
import { mayDownloadSetAside } from "./download-set-aside";
import { type RowProblem, readProblems } from "./import-summary";
import { SOURCES } from "./sources";
import { visibleChanges } from "./visible-changes";

// Counts and causes. An admin sees these pages, so they hold no client data but the ids in `changes`.

const PAGE_SIZE = 30;

type FileRow = Omit<IncomingFile, "digest" | "changes">;

export type FileLine = Omit<FileRow, "size" | "receivedOn" | "runOn" | "options"> & {
  options: ImportOptions;
  sourceLabel: string;
  size: number;
  receivedOn: Day;
  runOn: Day | null;
  /** Nothing more happens to it by itself. */
  finished: boolean;
  isExchange: boolean;
};

function toLine(file: FileRow): FileLine {
  return {
    ...file,
    options: file.options as ImportOptions,
    sourceLabel: sourceLabel(file.source),
    size: Number(file.size),
    receivedOn: fromDbDate(file.receivedOn),
    runOn: fromDbDate(file.runOn),
    finished: !["previewing", "waiting", "running"].includes(file.status),
    isExchange: exchangeById(file.source) !== undefined,
  };
}

const filters = z.object({ source: filterWord, before: idInput.optional().catch(undefined) });

export interface FileList {
  filter: z.output<typeof filters>;
  files: FileLine[];
  nextBefore: number | null;
  /** What the actor may upload. */
  sources: (Pick<Source, "id" | "label" | "description" | "choices"> & { mappings: string[] })[];
  today: Day;
}

export async function listFiles(actor: Actor, query: unknown): Promise<FileList> {
  requirePermission(actor, "files.import");
  const filter = filters.parse(query);
  const rows = await db().incomingFile.findMany({
    where: {
      status: { not: "trial" },
      // Each SOLQ answer is a file of one record, and they would bury the real ones.
      uploadedBy: { not: SOLQ_IMPORTER.username },
      source: filter.source,
      id: { lt: filter.before },
    },
    omit: { digest: true, changes: true },
    orderBy: { id: "desc" },
    take: PAGE_SIZE + 1,
  });
  const files = rows.slice(0, PAGE_SIZE).map(toLine);
  const saved = await db().mapping.findMany({ omit: { format: true }, orderBy: { name: "asc" } });
  return {
    filter,
    files,
    nextBefore: rows.length > PAGE_SIZE ? files.at(-1)!.id : null,
    sources: SOURCES.filter((source) => can(actor, source.permission)).map(
      ({ id, label, description, choices }) => {
        const mappings = saved.filter(({ source }) => source === id).map(({ name }) => name);
        return { id, label, description, choices, mappings };
      },
    ),
    today: (await loadPolicyAndDate()).today,
  };
}

export interface FileView {
  file: FileLine;
  uploader: string;
  problems: RowProblem[];
  /** Its figures are there: it is imported, or previewed. */
  hasResult: boolean;
  /** It is of a source that changes cases, people or income. */
  changesCaseload: boolean;
  changes: ChangeGroup[];
  canDownloadRows: boolean;
  canWithdraw: boolean;
  /** Withdrawing it would put back what it changed. */
  canUndo: boolean;
}

export async function viewFile(actor: Actor, givenId: unknown): Promise<FileView> {
  requirePermission(actor, "files.import");
  const id = parseId(givenId);
  const row = await db().incomingFile.findFirst({
    where: { id, status: { not: "trial" } },
    omit: { digest: true },
  });
  if (!row) throw new NotFound("There is no such file.");
  const { changes: stored, ...file } = row;
  const source = SOURCES.find((each) => each.id === file.source);
  const hasResult = file.status === "done" || file.status === "previewed";
  const changes = hasResult ? visibleChanges(actor, stored as unknown as ChangeGroup[]) : [];
  if (changes.some(({ examples }) => examples.length > 0))
    await recordAccess(actor, "file.changes-viewed", { fileId: id });
  const canWithdraw = file.status === "done" && can(actor, "files.withdraw");
  const user = await db().user.findUnique({ where: { username: file.uploadedBy } });
  const line = toLine(file);
  const mapping = file.mapping as KeptMapping | null;
  if (mapping) line.sourceLabel += `, read with the mapping “${mapping.name}”`;
  return {
    file: line,
    uploader: user?.name ?? otherAuthor(file.uploadedBy),
    problems: await readProblems(pool(), id),
    hasResult,
    changesCaseload: source?.permission === "caseload.import",
    changes,
    canDownloadRows: mayDownloadSetAside(actor, file),
    canWithdraw,
    canUndo: canWithdraw && source !== undefined && (await canUndo(pool(), id, source)),
  };
}
