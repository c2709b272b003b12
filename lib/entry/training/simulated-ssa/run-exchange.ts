import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import type { Day } from "@/lib/core/values/day";
import { Refusal } from "@/lib/core/values/refusal";
import type { ImportSummary } from "@/lib/files/intake/import-summary";
import { sendFile } from "@/lib/files/outgoing/send-file";
import { db } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { Calendar } from "../calendar";
import { PARTNERS, SIMULATOR, answerFile, answerNameOf } from "./answer-file";
import { demoLoadedOn, openRolls } from "./rolls";

export interface ExchangeRun {
  files: number;
  answers: number;
  alertsOpened: number;
}

/** Tonight's files, and any that were written by hand or at the end of the demo's history. */
async function awaitingAnswer(
  loadedOn: Day,
  tonight: number[],
): Promise<{ id: number; kind: string }[]> {
  const lastRound = toDbDate(new Calendar(loadedOn).bendexDay(0));
  const files = await db().outgoingFile.findMany({
    where: {
      kind: { in: Object.keys(PARTNERS) },
      OR: [{ id: { in: tonight } }, { sentOn: { gte: lastRound } }],
    },
    orderBy: { id: "asc" },
  });
  const answers = await db().incomingFile.findMany({
    where: { status: "done", name: { in: files.map(({ name }) => answerNameOf(name)) } },
  });
  return files.filter((file) => !answers.some(({ name }) => name === answerNameOf(file.name)));
}

/**
 * Writes what is due and imports the simulated answers. It sends for the whole agency on a
 * worker's word, so it needs the fictional one: a fixed date alone can sit on top of real cases.
 */
export async function runExchange(actor: Actor): Promise<ExchangeRun> {
  if (!can(actor, "files.send")) requirePermission(actor, "ssa.ask");
  const loadedOn = await demoLoadedOn();
  if (loadedOn === null) throw new Refusal("The simulated exchange runs only in the demo.");
  const rolls = await openRolls();
  await recordAccess(actor, "training.exchanged");

  const tonight: number[] = [];
  for (const kind of Object.keys(PARTNERS)) {
    const sent = await sendFile(SIMULATOR, kind);
    if (sent) tonight.push(sent.fileId);
  }
  const summaries: ImportSummary[] = [];
  for (const file of await awaitingAnswer(loadedOn, tonight)) {
    summaries.push(...(await answerFile(rolls, file)));
  }
  const total = (key: "records" | "alertsOpened"): number =>
    summaries.reduce((count, summary) => count + summary[key], 0);
  return { files: tonight.length, answers: total("records"), alertsOpened: total("alertsOpened") };
}
