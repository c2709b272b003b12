import { db } from "@/lib/platform/database";

export interface RefusedFullFile {
  feedId: number;
  feedName: string;
  fileId: number;
  fileName: string;
  refusal: string;
}

/**
 * Feeds whose last file was a full one, and was refused. The run itself went well, since the import
 * comes after it. The trouble lasts until a full file for the same programs is in, by any route.
 */
export function findRefusedFullFiles(): Promise<RefusedFullFile[]> {
  return db().$queryRaw<RefusedFullFile[]>`
    SELECT feed.id AS "feedId", feed.name AS "feedName", f.id AS "fileId", f.name AS "fileName", f.refusal
    FROM feed JOIN incoming_file f ON f.id = feed.last_file_id
    WHERE NOT feed.paused AND f.status = 'refused' AND f.options->'full' IS NOT NULL AND NOT EXISTS (
      SELECT FROM incoming_file later
      WHERE later.id > f.id AND later.source = f.source AND later.status = 'done'
        AND later.options->'full' IS NOT NULL
        AND (later.options->'programs' IS NULL OR later.options->'programs' @> (f.options->'programs')))
    ORDER BY feed.name`;
}
