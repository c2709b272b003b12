import type { Actor } from "@/lib/access/actor";
import { abandonFile, importFile } from "./import-file";
import { type ImportSummary, duplicateSummary } from "./import-summary";
import { type NewFile, storeFile } from "./store-file";

/** The path of an upload, without waiting for a job worker to come by. */
export async function importNow(actor: Actor, file: NewFile): Promise<ImportSummary> {
  const { fileId, duplicate } = await storeFile(actor, file);
  if (duplicate) return duplicateSummary(file.source);
  try {
    return await importFile(fileId);
  } catch (error) {
    // If the database is what failed, the file's job imports it once the database is back.
    await abandonFile(fileId).catch(() => {});
    throw error;
  }
}
