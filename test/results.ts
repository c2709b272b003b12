import { text } from "node:stream/consumers";
import { type ExportName, runExport } from "@/lib/reports/exports/run-export";
import { system } from "./agency";

/** A list as `matchdesk export` gives it. */
export async function exported(name: ExportName, query = {}): Promise<Record<string, unknown>[]> {
  return JSON.parse(await text(await runExport(system, name, "json", query)));
}
