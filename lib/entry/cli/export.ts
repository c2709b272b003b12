import { Argument, type Command, Option } from "commander";
import { catchUpWithToday } from "@/lib/entry/jobs/daily-work";
import { FORMATS, type Format } from "@/lib/platform/export-formats";
import { EXPORT_NAMES, type ExportName, runExport } from "@/lib/reports/exports/run-export";
import { writeOutput } from "./terminal";
import { withDatabase } from "./with-database";

async function run(name: ExportName, options: { format?: Format; out?: string }): Promise<void> {
  const byEnding = FORMATS.find((each) => options.out?.toLowerCase().endsWith(`.${each}`));
  await withDatabase(async (actor) => {
    // No job worker may have run today, and the statuses must be today's.
    await catchUpWithToday();
    await writeOutput(
      await runExport(actor, name, options.format ?? byEnding ?? "json", options),
      options.out,
    );
  });
}

export function addExportCommand(program: Command): void {
  program
    .command("export")
    .description("write a list or a report")
    .addArgument(new Argument("<list>", "which one").choices(EXPORT_NAMES))
    .addOption(new Option("--format <format>", "default: by --out, else json").choices(FORMATS))
    .option("--out <file>", "default: standard output")
    .option("--labelled", "xlsx: with a title, the period and filter, and columns in words")
    .option("--from <day>", "reports: the first day (default: the start of the quarter)")
    .option("--to <day>", "reports: the last day (default: today)")
    .option("--quarter <quarter>", "reports: a whole quarter, such as 2026Q4")
    .option("--source <source>", "reports: only this source")
    .option("--program <program>", "reports: only SNAP, TANF, MEDICAID or GA")
    .option("--office <name>", "reports: only this office")
    .option("--worker <user>", "reports and rosters: only this worker")
    .option("--month <month>", "rosters: the files received in it (default: the latest)")
    .action(run);
}
