import { type Command, InvalidArgumentError } from "commander";
import { isDemo } from "@/lib/access/installation";
import { DEMO_PASSWORD, DEMO_SIGN_INS } from "@/lib/access/sign-in/demo-sign-ins";
import { providerSettings } from "@/lib/access/sign-in/provider";
import { inviteFirstAdmin } from "@/lib/admin/users/invite-first-admin";
import { Refusal } from "@/lib/core/values/refusal";
import { startWorker } from "@/lib/entry/jobs/start-worker";
import { defaultDataDir, environment, isPort } from "@/lib/platform/environment";
import { startWebServer } from "@/lib/platform/web-server";
import { publicAddress } from "./public-address";
import { print, tell } from "./terminal";
import { withDatabase } from "./with-database";

interface Options {
  demo?: boolean;
  reset?: boolean;
  port?: number;
}

function portOption(text: string): number {
  if (!isPort(text)) throw new InvalidArgumentError("It must be a number from 1 to 65535.");
  return Number(text);
}

/** The listeners stay, because npm passes Ctrl-C on and the second one must not cut the stop short. */
function stopRequested(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, resolve);
  });
}

async function welcome(address: string): Promise<string> {
  const lines = [`Matchdesk is running at ${address}`];
  if (await isDemo()) {
    lines.push("", "Everyone in it is fictional. Sign in with one click, or as:");
    for (const { role, username } of DEMO_SIGN_INS) {
      lines.push(`  ${role.padEnd(12)}${username.padEnd(10)}password ${DEMO_PASSWORD}`);
    }
  } else {
    const link = await inviteFirstAdmin();
    if (link) lines.push("", `Create the first admin with this one-time link: ${address}${link}`);
  }
  return lines.join("\n");
}

async function start(options: Options, command: Command): Promise<void> {
  if (options.reset && !options.demo) command.error("error: --reset goes with --demo");
  if (options.demo) process.env.MATCHDESK_DATA ||= defaultDataDir("demo");
  const { host, dataDir, port: defaultPort } = environment();
  const port = options.port ?? defaultPort;
  const address = publicAddress(port);
  // A mistake in these settings should stop the start, and not the first sign-in.
  providerSettings();

  await withDatabase(async () => {
    if (options.demo) {
      const { prepareDemo } = await import("@/lib/entry/training/prepare-demo");
      await prepareDemo({ reset: options.reset ?? false, onProgress: tell });
    }
    const env = { NEXTAUTH_URL: address, MATCHDESK_DATA: dataDir };
    const web = await startWebServer({ port, host, env, quiet: true });
    try {
      const worker = await startWorker();
      const stopping = stopRequested().then(() => "asked");
      print(await welcome(address));
      const cause = await Promise.race([stopping, web.exited]);
      await Promise.all([web.stop(), worker.stop()]);
      if (cause !== "asked") throw new Refusal("The web app stopped unexpectedly.");
    } finally {
      await web.stop();
    }
  });
}

function work(): Promise<void> {
  return withDatabase(async () => {
    const worker = await startWorker();
    const stopping = stopRequested();
    tell("The job worker is running.");
    await stopping;
    await worker.stop();
  });
}

export function addStartCommands(program: Command): void {
  program
    .command("start")
    .description("run the web app and a job worker")
    .option("--demo", "with a fictional agency, in a data folder of its own")
    .option("--reset", "with --demo: load the fictional agency afresh")
    .option("--port <number>", "default: PORT, else 3000", portOption)
    .action(start);
  program.command("worker").description("run a job worker alone").action(work);
}
