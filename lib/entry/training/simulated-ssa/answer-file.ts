import { text } from "node:stream/consumers";
import { operator } from "@/lib/access/actor";
import type { Day } from "@/lib/core/values/day";
import type { ImportSummary } from "@/lib/files/intake/import-summary";
import { downloadFile } from "@/lib/files/outgoing/download-file";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { answerBendata } from "./answer-bendata";
import { answerBuyIn } from "./answer-buy-in";
import { answerSave } from "./answer-save";
import { answerSves } from "./answer-sves";
import type { Rolls } from "./rolls";
import { sendByFeed } from "./send-by-feed";

export const SIMULATOR = operator("system", "simulated-ssa");

/** Takes the lines of an outgoing file, and gives the lines that come back, by source. */
type Partner = (rolls: Rolls, lines: readonly string[], day: Day) => Record<string, string[]>;

export const PARTNERS: Record<string, Partner> = {
  sves: answerSves,
  bendata: answerBendata,
  "buy-in": answerBuyIn,
  save: answerSave,
};

export function answerNameOf(outgoingName: string): string {
  return `Simulated answer to ${outgoingName}`;
}

/** Reads a file as it went out, and imports what comes back. `arrives` can lose a line on the way. */
export async function answerFile(
  rolls: Rolls,
  { id, kind }: { id: number; kind: string },
  arrives: (line: string) => boolean = () => true,
): Promise<ImportSummary[]> {
  const { name, content } = await downloadFile(SIMULATOR, id);
  const sent = (await text(content)).split("\n").filter((line) => line !== "" && arrives(line));
  const answers = PARTNERS[kind]!(rolls, sent, (await loadPolicyAndDate()).today);

  const summaries: ImportSummary[] = [];
  for (const [source, lines] of Object.entries(answers)) {
    if (lines.length === 0) continue;
    const answer = Buffer.from(`${lines.join("\n")}\n`);
    const summary = await sendByFeed(SIMULATOR, {
      source,
      name: answerNameOf(name),
      content: answer,
    });
    if (summary.refusal) throw new Error(`A simulated answer was refused: ${summary.refusal}`);
    summaries.push(summary);
  }
  return summaries;
}
