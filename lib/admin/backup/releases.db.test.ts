import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { disconnect } from "@/lib/platform/database";
import { matchdesk } from "@/test/command";
import { createDatabase } from "@/test/database";
import {
  RELEASES,
  RELEASE_SETTINGS,
  exportsOfRelease,
  inRelease,
  rowCounts,
} from "@/test/releases";

test.each(fs.readdirSync(RELEASES))(
  "what version %s stored opens whole",
  async (version) => {
    const kept = (name: string) => path.join(RELEASES, version, name);
    const { rows, exports } = JSON.parse(fs.readFileSync(kept("contents.json"), "utf8"));
    await disconnect();
    process.env.DATABASE_URL = await createDatabase("bare");

    expect(await inRelease("restore", kept("backup"))).toMatchObject({ status: 0, stderr: "" });
    expect(await rowCounts()).toMatchObject(rows);
    expect(await exportsOfRelease()).toMatchObject(exports);
    expect(await inRelease("audit", "verify")).toMatchObject({ status: 0 });
    // This decrypts every encrypted value.
    const settings = { ...RELEASE_SETTINGS, MATCHDESK_NEW_KEY: "0dd5".repeat(16) };
    expect(await matchdesk(["key", "rotate"], undefined, settings)).toMatchObject({ status: 0 });
  },
  180_000,
);
