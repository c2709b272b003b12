// Usage: npm run check-install [-- pack|git]
// Installs Matchdesk outside the checkout, from `npm pack` and from a git URL, and tries its demo.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { request } from "@playwright/test";
import { freeAddress, startProduct } from "@/e2e/product";
import { DEMO_PASSWORD } from "@/lib/access/sign-in/demo-sign-ins";
import manifest from "@/package.json";
import { StepFailed, orExit, root, run } from "./run.mjs";

const WAYS: Record<string, (folder: string) => Promise<string>> = {
  async pack(folder) {
    await run("npm", ["pack", "--loglevel=error", "--pack-destination", folder]);
    return path.join(
      folder,
      fs.readdirSync(folder).find((name) => name.endsWith(".tgz"))!,
    );
  },
  async git() {
    const commit = execFileSync("git", ["rev-parse", "HEAD"], { cwd: root }).toString().trim();
    return `git+${pathToFileURL(root)}#${commit}`;
  },
};

/** What it asks for needs every package that the web app does not bundle. */
async function tryDemo(baseURL: string): Promise<void> {
  const browser = await request.newContext({ baseURL });
  const { csrfToken } = await (await browser.get("/api/auth/csrf")).json();
  const form = { csrfToken, username: "dokafor", password: DEMO_PASSWORD };
  await browser.post("/api/auth/callback/credentials", { form });
  const queue = await (await browser.get("/queue?tab=team")).text();
  const alert = /href="\/alerts\/(\d+)/.exec(queue)?.[1];
  const script = /src="(\/_next\/[^"]+)"/.exec(queue)?.[1];
  const expected = {
    "/queue": "Most urgent first",
    [`${script}`]: "function",
    "/api/exports/timeliness?format=xlsx": "PK",
    [`/api/packets/alerts/${alert}`]: "%PDF",
  };
  for (const [address, text] of Object.entries(expected)) {
    const response = await browser.get(address);
    if (response.ok() && (await response.text()).includes(text)) continue;
    throw new StepFailed(`${address} answered ${response.status()}, without "${text}".`);
  }
}

async function check(way: string): Promise<void> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "matchdesk-install-"));
  // As root, PostgreSQL runs as another user, who must reach the data.
  fs.chmodSync(folder, 0o755);
  try {
    const source = await WAYS[way]!(folder);
    fs.writeFileSync(path.join(folder, "package.json"), "{}");
    await run("npm", ["install", "--no-audit", "--loglevel=error", source], { cwd: folder });
    const command = path.join(folder, "node_modules", ".bin", "matchdesk");
    const version = execFileSync(command, ["--version"]).toString().trim();
    if (version !== manifest.version) throw new StepFailed(`--version printed "${version}".`);
    const settings = { MATCHDESK_DATA: path.join(folder, "data") };
    const demo = await startProduct(await freeAddress(), settings, ["--demo"], command);
    await tryDemo(demo.url).finally(demo.stop);
    console.log(`Installed from ${way}, the demo works.`);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

await orExit(async () => {
  const ways = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WAYS);
  if (ways.some((way) => !(way in WAYS))) throw new StepFailed("Choose from: pack, git.");
  for (const way of ways) await check(way);
});
