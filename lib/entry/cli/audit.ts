import { type Command, InvalidArgumentError } from "commander";
import { parseHead } from "@/lib/access/audit-codes";
import { verifyLog } from "@/lib/admin/audit-chain/verify-log";
import { EXIT, print, tell } from "./terminal";
import { withDatabase } from "./with-database";

function headOption(text: string): string {
  if (parseHead(text)) return text;
  throw new InvalidArgumentError("It must be a head as this command prints it.");
}

function verify(options: { head?: string }): Promise<void> {
  return withDatabase(async (actor) => {
    const { sound, summary, problems, caution, head } = await verifyLog(actor, options.head);
    print([summary, ...problems, ...(sound && head ? [`Head: ${head}`] : [])].join("\n"));
    if (caution) tell(caution);
    if (!sound) process.exitCode = EXIT.refused;
  });
}

export function addAuditCommand(program: Command): void {
  program
    .command("audit")
    .description("check the audit log")
    .command("verify")
    .description("find entries that were edited, removed or cut off")
    .option(
      "--head <head>",
      "a head that you wrote down, which the log must still hold",
      headOption,
    )
    .action(verify);
}
