import { Argument, type Command } from "commander";
import type { DecodedRecord, Exchange } from "@/lib/core/exchanges/exchange";
import { decodeRecipients } from "@/lib/core/exchanges/recipients/read-recipients";
import { EXCHANGES } from "@/lib/core/exchanges/registry";
import { yearOf } from "@/lib/core/values/day";
import { todayIn } from "@/lib/platform/clock";
import { EXIT, openInput, writeOutput } from "./terminal";

const DECODERS = new Map<string, Exchange["decode"]>([
  ...EXCHANGES.filter((each) => each.decode).map(({ id, decode }) => [id, decode] as const),
  ["recipients", (bytes) => decodeRecipients(bytes, yearOf(todayIn("UTC")))],
]);

async function* jsonLines(batches: AsyncIterable<DecodedRecord[]>): AsyncGenerator<string> {
  let record = 0;
  for await (const batch of batches) {
    const lines = batch.map(({ fields, problems }) => {
      if (problems.length > 0) process.exitCode = EXIT.someSetAside;
      const shown = fields.map(({ start, end, label, value, meaning }) => {
        return { start, end, label, value, meaning };
      });
      return `${JSON.stringify({ record: ++record, fields: shown, problems })}\n`;
    });
    yield lines.join("");
  }
}

async function run(source: string, file: string): Promise<void> {
  await writeOutput(jsonLines(DECODERS.get(source)!(await openInput(file))));
}

export function addDecodeCommand(program: Command): void {
  program
    .command("decode")
    .description("print a fixed-width file as JSON Lines, SSNs and all; stores nothing")
    .addArgument(new Argument("<source>", "what it is").choices([...DECODERS.keys()]))
    .argument("<file>")
    .action(run);
}
