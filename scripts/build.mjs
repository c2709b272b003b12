// @ts-check
// Usage: node scripts/build.mjs [commands] [web] [prisma] [types]. With no name, the first two.
import { StepFailed, orExit } from "./run.mjs";
import { buildCommands, buildWebApp, generatePrismaClient, runNext } from "./targets.mjs";

/** @type {Record<string, () => Promise<void>>} */
const TARGETS = {
  commands: buildCommands,
  web: buildWebApp,
  prisma: generatePrismaClient,
  types: () => generatePrismaClient().then(() => runNext("typegen")),
};

await orExit(async () => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : ["commands", "web"];
  for (const name of names) {
    const build = TARGETS[name];
    if (!build) throw new StepFailed(`Choose from: ${Object.keys(TARGETS).join(", ")}.`);
    await build();
  }
});
