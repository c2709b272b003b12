import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { isRoot } from "@/lib/platform/environment";
import { UNPACKED_BROWSER, UNPACKED_FOLDER, findBrowser } from "./browser";
import { StepFailed, run, runPackage } from "./run.mjs";

const INSTALL = ["install", "--yes", "--quiet", "--no-install-recommends"];
const PACKAGES = ["chromium", "fonts-liberation"];

const LAUNCH_SCRIPT = `#!/bin/sh
files="$(dirname "$0")/files"
for folder in "$files"/lib/*-linux-* "$files"/usr/lib/*-linux-* "$files"/usr/lib/*-linux-*/pulseaudio; do
  export LD_LIBRARY_PATH="$folder\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
done
export FONTCONFIG_FILE="$files/fonts.conf"
exec "$files/usr/lib/chromium/chromium" "$@"
`;
const FONT_SETTINGS = `<fontconfig>
  <dir prefix="relative">usr/share/fonts</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

function succeeds(program: string, ...args: string[]): boolean {
  return spawnSync(program, args).status === 0;
}

async function installWithApt(): Promise<void> {
  if (!succeeds("apt-get", "--version") || !(isRoot() || succeeds("sudo", "-n", "true"))) return;
  const apt = (...args: string[]): Promise<void> => {
    const command = ["DEBIAN_FRONTEND=noninteractive", "apt-get", ...args];
    return isRoot() ? run("env", command) : run("sudo", ["-n", "env", ...command]);
  };
  // One unreachable package source fails the update, though the others may have all we need.
  await apt("update", "--quiet").catch(() => {});
  await apt(...INSTALL, ...PACKAGES);
}

function installWithPlaywright(): Promise<void> {
  return runPackage("@playwright/test/cli.js", ["install", "chromium", "--no-shell"]);
}

/** Needs no privileges: apt keeps its lists in our cache, and the packages are only unpacked. */
async function unpackFromApt(): Promise<void> {
  if (!succeeds("apt-get", "--version")) return;
  const work = path.join(UNPACKED_FOLDER, "apt");
  const files = path.join(UNPACKED_FOLDER, "files");
  fs.rmSync(UNPACKED_FOLDER, { recursive: true, force: true });
  fs.mkdirSync(path.join(work, "lists", "partial"), { recursive: true });
  const own = ["-o", `Dir::State::Lists=${work}/lists`, "-o", `Dir::Cache=${work}`];

  await run("apt-get", [...own, "update", "--quiet"]).catch(() => {});
  const plan = execFileSync("apt-get", [...own, ...INSTALL, "--simulate", ...PACKAGES]).toString();
  const missing = plan.match(/(?<=^Inst )\S+/gm) ?? [];
  await run("apt-get", [...own, "download", "--quiet", ...missing], { cwd: work });
  for (const archive of fs.readdirSync(work).filter((name) => name.endsWith(".deb"))) {
    await run("dpkg", ["--extract", path.join(work, archive), files]);
  }
  fs.writeFileSync(path.join(files, "fonts.conf"), FONT_SETTINGS);
  fs.writeFileSync(UNPACKED_BROWSER, LAUNCH_SCRIPT, { mode: 0o755 });
  fs.rmSync(work, { recursive: true });
}

/** Tries each way of getting a browser until there is one. */
export async function ensureBrowser(): Promise<void> {
  const chosen = process.env.MATCHDESK_BROWSER;
  if (chosen && !fs.existsSync(chosen)) {
    throw new StepFailed(`MATCHDESK_BROWSER names ${chosen}, and there is no such file.`);
  }
  if (findBrowser()) return;
  console.error("The end-to-end tests need a browser. Installing Chromium.");
  for (const install of [installWithApt, installWithPlaywright, unpackFromApt]) {
    await install().catch((error: Error) => console.error(error.message));
    if (findBrowser()) return;
  }
  throw new StepFailed(
    "No browser could be installed. Install Chromium or Chrome, and put it on PATH or set MATCHDESK_BROWSER to its path.",
  );
}
