import type { Command } from "commander";
import { createToken, listTokens, revokeToken } from "@/lib/admin/tokens/manage-tokens";
import { SCOPES } from "@/lib/admin/tokens/scopes";
import { print, tell } from "./terminal";
import { withDatabase } from "./with-database";

export function addTokenCommand(program: Command): void {
  const token = program.command("token").description("manage the API's tokens");
  token
    .command("create <name>")
    .description("make a token, and print it this once")
    .requiredOption("--scopes <scopes>", `separated by commas: ${SCOPES.join(", ")}`, (text) =>
      text.split(/[\s,]+/),
    )
    .option("--expires <day>", "the last day on which it works (default: in a year)")
    .action((name: string, { scopes, expires }: { scopes: string[]; expires?: string }) =>
      withDatabase(async (actor) => {
        print(await createToken(actor, { name, scopes, expiresOn: expires }));
        tell("Keep it safe. It will not be shown again.");
      }),
    );
  token
    .command("list")
    .description("print every token as JSON, without its secret")
    .action(() =>
      withDatabase(async (actor) =>
        print(JSON.stringify((await listTokens(actor)).tokens, null, 2)),
      ),
    );
  token
    .command("revoke <name>")
    .description("stop a token for good")
    .action((name: string) =>
      withDatabase((actor) => revokeToken(actor, { name }).then(() => tell("Revoked."))),
    );
}
