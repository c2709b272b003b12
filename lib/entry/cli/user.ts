import type { Command } from "commander";
import type { Actor } from "@/lib/access/actor";
import { addUser } from "@/lib/admin/users/add-user";
import { changeUser } from "@/lib/admin/users/change-user";
import { deactivateUser } from "@/lib/admin/users/deactivate-user";
import { importUsers } from "@/lib/admin/users/import-users";
import { inviteUser } from "@/lib/admin/users/invite-user";
import { listUsers } from "@/lib/admin/users/list-users";
import { reactivateUser } from "@/lib/admin/users/reactivate-user";
import { resetSecondFactor, unlockUser } from "@/lib/admin/users/restore-access";
import type { UserInput } from "@/lib/admin/users/user-input";
import { NotFound } from "@/lib/core/values/refusal";
import { publicAddress } from "./public-address";
import { openInput, print, tell } from "./terminal";
import { withDatabase } from "./with-database";

type Options = Partial<Omit<UserInput, "username">>;

function withDetails(command: Command): Command {
  return command
    .argument("<username>")
    .option("--name <name>")
    .option("--roles <roles>", "separated by commas", (text) => text.toLowerCase().split(/[\s,]+/))
    .option("--office <office>")
    .option("--unit <unit>")
    .option("--agreement-until <day>", "the last day of the confidentiality agreement");
}

async function list(actor: Actor): Promise<void> {
  const rows = (await listUsers(actor)).users.map((user) => {
    const { username, name, roles, office, unit, status, locked, agreementUntil, lastSignInAt } =
      user;
    return { username, name, roles, office, unit, status, locked, agreementUntil, lastSignInAt };
  });
  print(JSON.stringify(rows, null, 2));
}

async function change(actor: Actor, username: string, options: Options): Promise<void> {
  const user = (await listUsers(actor)).users.find(
    (each) => each.username === username.toLowerCase(),
  );
  if (!user) throw new NotFound("There is no account with this user name.");
  await changeUser(actor, { ...user, ...options });
  tell("Changed.");
}

const REPAIRS = {
  unlock: [unlockUser, "end a lockout"],
  "reset-factor": [resetSecondFactor, "have the user set up a new second factor"],
  reactivate: [reactivateUser, "let a deactivated user sign in again"],
} as const;

export function addUserCommand(program: Command): void {
  const user = program.command("user").description("add and manage users");
  user
    .command("list")
    .description("print every user as JSON")
    .action(() => withDatabase(list));
  withDetails(user.command("add").description("add a user, and print their one-time link")).action(
    (username: string, options: Options) =>
      withDatabase(async (actor) => {
        print(
          publicAddress() +
            (await addUser(actor, { username, name: username, roles: [], ...options })),
        );
      }),
  );
  withDetails(user.command("change").description("change what is named")).action(
    (username: string, options: Options) =>
      withDatabase((actor) => change(actor, username, options)),
  );
  user
    .command("import <file>")
    .description("add the users in a table, and print their links")
    .action((file: string) =>
      withDatabase(async (actor) => {
        const invited = await importUsers(actor, await openInput(file));
        for (const { username, path } of invited) print(`${username}\t${publicAddress()}${path}`);
      }),
    );
  user
    .command("link <username>")
    .description("print a new link to set a password")
    .action((username: string) =>
      withDatabase(async (actor) => print(publicAddress() + (await inviteUser(actor, username)))),
    );
  user
    .command("deactivate <username>")
    .description("sign a user out for good")
    .option("--to <username>", "who takes over the caseload")
    .action((username: string, { to }: { to?: string }) =>
      withDatabase((actor) => deactivateUser(actor, username, to).then(() => tell("Done."))),
    );
  for (const [name, [repair, description]] of Object.entries(REPAIRS)) {
    user
      .command(`${name} <username>`)
      .description(description)
      .action((username: string) =>
        withDatabase((actor) => repair(actor, username).then(() => tell("Done."))),
      );
  }
}
