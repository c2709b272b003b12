import { z } from "zod";
import { type Actor, can } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { LIMITS } from "@/lib/core/records/limits";
import { idInput } from "@/lib/core/values/input";
import { Forbidden, NotFound } from "@/lib/core/values/refusal";
import { parsePrograms } from "@/lib/files/intake/check-options";
import { duplicateSummary, readSummary } from "@/lib/files/intake/import-summary";
import { SOURCES, sourceById } from "@/lib/files/intake/sources";
import { storeFile } from "@/lib/files/intake/store-file";
import { visibleChanges } from "@/lib/files/intake/visible-changes";
import { CHANGE_LABELS, MOST_EXAMPLES } from "@/lib/partners/contracts/changes";
import { db, pool } from "@/lib/platform/database";
import { endpoint } from "../endpoint";
import { Problem } from "../problem";
import { bodyOf } from "../read-request";
import { day, keyOf } from "../values";

/** A file's name can hold an SSN, so it stays out of the URL. */
export const FILE_NAME_HEADER = "X-File-Name";

/** Even the counts of a file of tax data stay out of the API. */
export const SOURCE_IDS = SOURCES.filter(({ taxData }) => !taxData).map(({ id }) => id);
const STATUSES = ["waiting", "running", "done", "refused", "withdrawn"] as const;

const change = z.object({
  kind: keyOf(CHANGE_LABELS),
  count: z.int(),
  examples: z
    .array(
      z.object({
        personId: z.string().nullable().describe("Masked when it is the person's SSN."),
        caseNumber: z.string().nullable(),
        detail: z.string().nullable(),
      }),
    )
    .describe(`The first ${MOST_EXAMPLES}. Empty for a token without caseload:write.`),
});

function flag(description: string): z.ZodOptional<z.ZodEnum<{ true: "true"; false: "false" }>> {
  return z.enum(["true", "false"], "Must be true or false").optional().describe(description);
}

const fileStatus = z.object({
  id: z.string(),
  status: z.enum(STATUSES).describe("The counts are final once it is done."),
  source: z.string(),
  duplicateFile: z.boolean().describe("The same content was imported before, as `id`."),
  records: z.int(),
  setAside: z.int(),
  unmatched: z.int(),
  alertsOpened: z.int(),
  alertsUpdated: z.int(),
  cleared: z.int(),
  peopleAdded: z.int(),
  peopleChanged: z.int().describe("In name, birth date or numbers."),
  peopleMoved: z.int().describe("To another case."),
  peopleClosed: z.int().describe("They were active, and now are on no case."),
  peopleMerged: z.int(),
  changes: z.array(change).describe("What a caseload or income file did, by kind."),
  warnings: z.array(z.string()).describe("What was passed over or left undone."),
  problems: z.array(z.object({ line: z.int(), field: z.string(), message: z.string() })),
  refusal: z.string().nullable().describe("Why the whole file was refused."),
});

async function readStatus(actor: Actor, givenId: unknown): Promise<z.output<typeof fileStatus>> {
  const file = await db().incomingFile.findFirst({
    where: {
      id: idInput.catch(0).parse(givenId),
      source: { in: SOURCE_IDS },
      status: { in: [...STATUSES] },
    },
    select: { id: true, status: true },
  });
  if (!file) throw new NotFound("There is no such file.");
  await recordAccess(actor, "api.file-read", { fileId: file.id });
  const status = fileStatus.shape.status.parse(file.status);
  const summary = await readSummary(pool(), file.id);
  return {
    id: String(file.id),
    status,
    ...summary,
    changes: visibleChanges(actor, summary.changes),
  };
}

export const postFile = endpoint({
  name: "postFile",
  method: "POST",
  path: "/files",
  summary: "Store a file and queue its import. A caseload or income file needs caseload:write too.",
  scope: "files:write",
  query: z.strictObject({
    source: z.enum(SOURCE_IDS),
    receivedOn: day.optional().describe("The day the agency received it. Today, unless given."),
    mapping: z
      .string()
      .regex(/^[^\0]+$/, "Must be a name")
      .optional()
      .describe("The name of a saved mapping."),
    full: flag("A caseload or income file is complete, so what it leaves out has ended."),
    force: flag("Takes a full file that looks cut short, or is older than the last one."),
    programs: z
      .string()
      .max(200)
      .optional()
      .describe("The only programs that a caseload file speaks for, such as SNAP,TANF."),
    history: flag("Its matches were worked before Matchdesk: they are stored, and raise nothing."),
  }),
  takesFile: true,
  answer: fileStatus,
  status: 202,

  async run({ actor, request, query }) {
    if (!can(actor, sourceById(query.source).permission)) {
      throw new Forbidden("A file of this source needs the scope caseload:write too.");
    }
    if (/^multipart\//i.test(request.headers.get("content-type") ?? "")) {
      throw new Problem(415, "Send the file itself as the body, not in a form.");
    }
    const length = request.headers.get("content-length");
    const { fileId, duplicate } = await storeFile(actor, {
      ...query,
      options: {
        full: query.full === "true",
        force: query.force === "true",
        programs: query.programs === undefined ? undefined : parsePrograms(query.programs),
        history: query.history === "true",
      },
      name: request.headers.get(FILE_NAME_HEADER) || query.source,
      statedSize: length === null ? undefined : Number(length),
      bytes: bodyOf(request, LIMITS.fileBytes),
    });
    const status = await readStatus(actor, fileId);
    return duplicate ? { ...status, ...duplicateSummary(query.source) } : status;
  },
});

export const getFile = endpoint({
  name: "getFile",
  method: "GET",
  path: "/files/{id}",
  summary: "How a file's import stands.",
  scope: "files:write",
  answer: fileStatus,
  run: ({ actor, id }) => readStatus(actor, id),
});
