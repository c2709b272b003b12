// @ts-check
// What a checkout builds for itself. Each function does nothing when its output is up to date.
import fs from "node:fs";
import path from "node:path";
import { refresh } from "./refresh.mjs";
import { StepFailed, root, runPackage } from "./run.mjs";

const CODE = ["lib", "components", "tsconfig.json", "package.json", "package-lock.json"];
const WEB_CODE = ["app", "public", "proxy.ts", "instrumentation.ts", "instrumentation-client.ts"];
const DAY_MS = 24 * 60 * 60 * 1000;

/** @returns {Promise<void>} */
export function generatePrismaClient() {
  return refresh({
    output: "lib/generated/prisma",
    sources: ["prisma/schema", "node_modules/prisma/package.json"],
    build: () =>
      runPackage("prisma/build/index.js", ["generate", "--no-hints"], {
        env: {
          ...process.env,
          // Generating needs no schema engine, but Prisma downloads one unless it is given a path.
          PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
          CHECKPOINT_DISABLE: "1",
        },
      }),
  });
}

/**
 * Commands that are running go on loading the chunks they started with, so each file is replaced
 * in one move, the entry last, and chunks that are no longer used stay for a day.
 *
 * @param {import("esbuild").OutputFile[]} files
 * @returns {void}
 */
function writeBundle(files) {
  const chunks = path.join(root, "dist", "chunks");
  fs.mkdirSync(chunks, { recursive: true });
  const chunksFirst = files.toSorted(
    (a, b) => Number(b.path.startsWith(chunks)) - Number(a.path.startsWith(chunks)),
  );
  for (const file of chunksFirst) {
    fs.writeFileSync(`${file.path}.new`, file.contents);
    fs.renameSync(`${file.path}.new`, file.path);
  }
  for (const name of fs.readdirSync(chunks)) {
    const chunk = path.join(chunks, name);
    if (Date.now() - fs.statSync(chunk).mtimeMs > DAY_MS) fs.rmSync(chunk);
  }
}

/** @returns {Promise<void>} */
async function bundleCommands() {
  const { build } = await import("esbuild");
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ["lib/entry/cli/main.ts"],
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    packages: "external",
    alias: { "server-only": "./node_modules/server-only/empty.js" },
    platform: "node",
    format: "esm",
    target: "node20",
    write: false,
  }).catch(() => {
    throw new StepFailed("The commands could not be built.");
  });
  writeBundle(outputFiles);
}

/** @returns {Promise<void>} */
export async function buildCommands() {
  await generatePrismaClient();
  await refresh({ output: "dist", sources: [...CODE, "scripts"], build: bundleCommands });
}

/**
 * @param {...string} args
 * @returns {Promise<void>}
 */
export function runNext(...args) {
  return runPackage("next/dist/bin/next", args, {
    // Without a database, no agency's data can end up in a page rendered at build time.
    env: { ...process.env, DATABASE_URL: "", NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" },
  });
}

/** @returns {Promise<void>} */
export async function buildWebApp() {
  await generatePrismaClient();
  await refresh({
    output: ".next",
    sources: [...CODE, ...WEB_CODE, "next.config.js", "postcss.config.mjs"],
    build: () => {
      console.error("Building the web app. This is needed once, and again after an update.");
      return runNext("build");
    },
  });
}
