import path from "node:path";
import { Argument, type Command, InvalidArgumentError } from "commander";
import { type Day, isDay } from "@/lib/core/values/day";
import { Refusal } from "@/lib/core/values/refusal";
import { countOf } from "@/lib/core/values/words";
import { followNews } from "@/lib/entry/jobs/follow-news";
import { checkOptions, parsePrograms } from "@/lib/files/intake/check-options";
import { importNow } from "@/lib/files/intake/import-now";
import type { ImportSummary } from "@/lib/files/intake/import-summary";
import { SOURCES, sourceById } from "@/lib/files/intake/sources";
import { CHANGE_LABELS, type ChangeGroup, describeExample } from "@/lib/partners/contracts/changes";
import { canBeForced } from "@/lib/partners/contracts/full-file-guard";
import type { ImportOptions } from "@/lib/partners/contracts/import-options";
import { EXIT, openInput, print, tell } from "./terminal";
import { withDatabase } from "./with-database";

interface Options extends Omit<ImportOptions, "programs"> {
  programs?: string;
  received?: Day;
  mapping?: string;
  json?: boolean;
  dryRun?: boolean;
}

function dayOption(text: string): Day {
  if (!isDay(text)) throw new InvalidArgumentError("It must be a day such as 2026-11-02.");
  return text;
}

/** Choices that do not suit the source are wrong usage, and are found before anything is opened. */
function chosenOptions(
  source: string,
  { programs, ...flags }: Options,
  command: Command,
): ImportOptions {
  try {
    const listed = programs === undefined ? undefined : parsePrograms(programs);
    return checkOptions(sourceById(source), { ...flags, programs: listed });
  } catch (error) {
    if (error instanceof Refusal) command.error(`error: ${error.message}`);
    throw error;
  }
}

const EXAMPLES_PRINTED = 10;

function reportChange({ kind, count, examples }: ChangeGroup): void {
  print(`${CHANGE_LABELS[kind]}: ${count.toLocaleString("en-US")}`);
  for (const example of examples.slice(0, EXAMPLES_PRINTED)) print(`  ${describeExample(example)}`);
  if (count > EXAMPLES_PRINTED) print(`  and ${countOf(count - EXAMPLES_PRINTED, "other")}`);
}

function report(summary: Omit<ImportSummary, "refusal">): void {
  if (summary.duplicateFile) return print("This file was imported before. Nothing changed.");
  for (const { line, field, message } of summary.problems) {
    tell(`Line ${line}, ${field}: ${message}`);
  }
  for (const warning of summary.warnings) tell(`Warning: ${warning}`);
  const { records, setAside, unmatched, alertsOpened, alertsUpdated, cleared } = summary;
  print(`${countOf(records, "record")}: ${setAside} set aside, ${unmatched} unmatched.`);
  print(`${countOf(alertsOpened, "alert")} opened, ${alertsUpdated} updated, ${cleared} cleared.`);
  summary.changes.forEach(reportChange);
}

async function run(
  source: string,
  file: string,
  options: Options,
  command: Command,
): Promise<void> {
  const chosen = chosenOptions(source, options, command);
  const bytes = await openInput(file);
  await withDatabase(async (actor) => {
    const { refusal, ...summary } = await importNow(actor, {
      source,
      name: path.basename(file),
      bytes,
      receivedOn: options.received,
      mapping: options.mapping,
      options: chosen,
      trial: options.dryRun,
    });
    if (refusal) {
      const how = canBeForced(refusal) ? " To see what --force would do, add --dry-run too." : "";
      throw new Refusal(`Refused, and nothing changed. ${refusal}${how}`);
    }
    if (!options.dryRun) await followNews();
    if (options.json) print(JSON.stringify(summary));
    else report(summary);
    if (options.dryRun) tell("This was a dry run. Nothing changed.");
    process.exitCode = summary.setAside > 0 ? EXIT.someSetAside : EXIT.done;
  }).finally(() => bytes.destroy());
}

export function addImportCommand(program: Command): void {
  program
    .command("import")
    .description("import a file, and return when its alerts exist")
    .addArgument(new Argument("<source>", "what it is").choices(SOURCES.map((each) => each.id)))
    .argument("<file>")
    .option("--received <day>", "the day the agency received it (default: today)", dayOption)
    .option("--mapping <name>", "a saved mapping, for other headers or fixed positions")
    .option("--full", "the file is everyone, or all present income: what it leaves out has ended")
    .option("--force", "take a full file that looks cut short, or is older than the last")
    .option("--programs <list>", "the only programs that a caseload file speaks for")
    .option("--history", "store matches that were worked before Matchdesk, and raise nothing")
    .option("--json", "print the result as JSON")
    .option("--dry-run", "say what would happen, and change nothing")
    .action(run);
}
