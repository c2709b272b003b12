// Keeps a backup of a small fictional agency as this version stores it, with what it holds.
import fs from "node:fs";
import path from "node:path";
import { checkKey } from "@/lib/access/installation";
import { loadAgency } from "@/lib/entry/training/load-agency";
import { db } from "@/lib/platform/database";
import { openDatabase } from "@/lib/platform/open-database";
import manifest from "@/package.json";
import {
  RELEASES,
  RELEASE_SETTINGS,
  exportsOfRelease,
  inRelease,
  rowCounts,
} from "@/test/releases";
import { temporaryFolder } from "@/test/temporary-folder";

const HOUSEHOLDS = 240;

const kept = path.join(RELEASES, manifest.version);
if (fs.existsSync(kept)) throw new Error(`Version ${manifest.version} is kept already.`);
const folder = temporaryFolder();
Object.assign(process.env, RELEASE_SETTINGS, { MATCHDESK_DATA: folder.path, DATABASE_URL: "" });
const database = await openDatabase();
try {
  await checkKey();
  await db().installation.updateMany({ data: { demo: true } });
  await loadAgency(RELEASE_SETTINGS.MATCHDESK_TODAY, HOUSEHOLDS);
  const contents = { exports: await exportsOfRelease(), rows: await rowCounts() };
  fs.mkdirSync(kept, { recursive: true });
  fs.writeFileSync(path.join(kept, "contents.json"), JSON.stringify(contents));
  console.error((await inRelease("backup", "--out", path.join(kept, "backup"))).stdout);
} finally {
  await database.close();
  folder.remove();
}
