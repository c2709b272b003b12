// @ts-check
// Runs first in a fresh clone, on whatever Node is there, so it imports no package.
import fs from "node:fs";
import path from "node:path";
import { StepFailed, orExit, root, run } from "./run.mjs";

/** @returns {void} */
function requireNode() {
  const { engines } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
  const oldest = engines.node.replace(">=", "");
  if (process.versions.node.localeCompare(oldest, "en", { numeric: true }) < 0) {
    throw new StepFailed(
      `Matchdesk needs Node.js ${oldest} or later, and this is ${process.versions.node}. Get it from https://nodejs.org.`,
    );
  }
}

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(file) {
  const lock = path.join(root, file);
  return fs.existsSync(lock) ? JSON.parse(fs.readFileSync(lock, "utf8")).packages : {};
}

/**
 * Compares with the record that npm writes at the end of an install. Unlike file times, this
 * notices an install without the development packages, and ignores a lock file merely touched.
 *
 * @returns {boolean}
 */
function isInstalled() {
  const installed = packagesIn("node_modules/.package-lock.json");
  return Object.entries(packagesIn("package-lock.json")).every(
    ([name, { version, optional }]) =>
      name === "" || (name in installed ? installed[name]?.version === version : optional),
  );
}

await orExit(async () => {
  requireNode();
  if (isInstalled()) return;
  console.error("Installing the packages that Matchdesk needs.");
  // No package needs its install script, and Prisma's would try a download that closed networks block.
  const flags = ["--include=dev", "--include=optional", "--ignore-scripts", "--no-audit"];
  await run("npm", ["ci", ...flags, "--loglevel=error"], { shell: process.platform === "win32" });
});
