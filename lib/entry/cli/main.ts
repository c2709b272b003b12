import { setFlagsFromString } from "node:v8";
import { Command, CommanderError } from "commander";
import { Refusal } from "@/lib/core/values/refusal";
import { safeMessage } from "@/lib/platform/log";
import manifest from "@/package.json";
import { addAuditCommand } from "./audit";
import { addBackupCommands } from "./backup";
import { addDecodeCommand } from "./decode";
import { addExportCommand } from "./export";
import { addImportCommand } from "./import";
import { addKeyCommand } from "./key";
import { addMappingCommand } from "./mapping";
import { addPolicyCommand } from "./policy";
import { addSendCommand } from "./send";
import { addStartCommands } from "./start";
import { EXIT, tell } from "./terminal";
import { addTokenCommand } from "./token";
import { addUserCommand } from "./user";

// Left alone, the heap grows to four times what is in use before an import's garbage is collected.
setFlagsFromString("--heap-growing-percent=60");

const program = new Command("matchdesk")
  .description("IEVS matches for SNAP, TANF and Medicaid")
  .version(manifest.version, "--version")
  .showHelpAfterError("Run it with --help for the usage.")
  .exitOverride();

addStartCommands(program);
addUserCommand(program);
addTokenCommand(program);
addImportCommand(program);
addMappingCommand(program);
addDecodeCommand(program);
addBackupCommands(program);
addKeyCommand(program);
addExportCommand(program);
addSendCommand(program);
addPolicyCommand(program);
addAuditCommand(program);

// A reader that stops early, as `head` does, is no fault of ours.
process.stdout.on("error", () => {});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage;
  } else if ((error as NodeJS.ErrnoException).code !== "EPIPE") {
    tell(error instanceof Refusal ? error.message : `Matchdesk failed: ${safeMessage(error)}`);
    process.exitCode = EXIT.refused;
  }
}
