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

const CORRECTABLE = /Amount$|^summary$|^caseAgrees$/;

test.each(fs.readdirSync(RELEASES))(
  "what version %s stored opens whole",
  async (version) => {
    const kept = (name: string) => path.join(RELEASES, version, name);
    const { rows, exports } = JSON.parse(fs.readFileSync(kept("contents.json"), "utf8"));
    await disconnect();
    process.env.DATABASE_URL = await createDatabase("bare");

    expect(await inRelease("restore", kept("backup"))).toMatchObject({ status: 0, stderr: "" });
    // Reading the records again adds to unfinished alerts' histories, and schedules the yearly rise.
    const counts = await rowCounts();
    const { alert_event, alert_day, recheck, cleared_count, ...unchanged } = rows;
    expect(counts).toMatchObject(unchanged);
    // The totals of cleared results are counted again, each person's yearly rise once.
    expect(counts.cleared_count).toBeLessThanOrEqual(cleared_count);
    for (const [table, count] of Object.entries<number>({ alert_event, alert_day, recheck })) {
      expect(counts[table]).toBeGreaterThanOrEqual(count);
    }
    // An unfinished alert may get corrected figures. All else about it stays, and all of a closed one.
    const lasting = (alert: Record<string, unknown>) =>
      Object.entries(alert).filter(([key]) => alert.status === "closed" || !CORRECTABLE.test(key));
    const alerts = exports.alerts.map((alert: Record<string, unknown>) =>
      Object.fromEntries(lasting(alert)),
    );
    const timeliness = exports.timeliness.map((row: Record<string, unknown>) => ({
      ...row,
      received: expect.any(Number),
      cleared: expect.any(Number),
    }));
    expect(await exportsOfRelease()).toMatchObject({ ...exports, alerts, timeliness });
    expect(await inRelease("audit", "verify")).toMatchObject({ status: 0 });
    // This decrypts every encrypted value.
    const settings = { ...RELEASE_SETTINGS, MATCHDESK_NEW_KEY: "0dd5".repeat(16) };
    expect(await matchdesk(["key", "rotate"], undefined, settings)).toMatchObject({ status: 0 });
  },
  180_000,
);
