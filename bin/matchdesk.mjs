#!/usr/bin/env node
// @ts-check
import { existsSync } from "node:fs";

const dist = new URL("../dist/main.js", import.meta.url);

// A checkout builds its commands when their source has changed.
if (existsSync(new URL("../lib/entry/cli/main.ts", import.meta.url))) {
  const { orExit } = await import("../scripts/run.mjs");
  const { buildCommands } = await import("../scripts/targets.mjs");
  await orExit(buildCommands);
}

await import(dist.href);
