import { type Actor, requirePermission } from "@/lib/access/actor";
import { formatHead } from "@/lib/access/audit-codes";
import { db } from "@/lib/platform/database";
import { anchorFile, readAnchor } from "./anchor";

interface ChainState {
  newestSeal: { head: string; at: Date } | null;
  /** Entries that have no seal yet. */
  waiting: number;
  /** Whether the database still holds the seal that the data folder names. */
  anchor: "agrees" | "differs" | "none";
  lastCheck: { at: Date; by: string; sound: boolean } | null;
}

/** A glance, which reads no entries. `verifyLog` is the proof. */
export async function viewChain(actor: Actor): Promise<ChainState> {
  requirePermission(actor, "audit.view");
  const anchor = await readAnchor(await anchorFile());
  const [seal, waiting, anchored, check] = await Promise.all([
    db().auditSeal.findFirst({ orderBy: { number: "desc" }, omit: { entryIds: true } }),
    db().auditUnsealed.count(),
    anchor && db().auditSeal.count({ where: anchor }),
    db().auditEntry.findFirst({ where: { action: "audit.verified" }, orderBy: { at: "desc" } }),
  ]);
  return {
    newestSeal: seal && { head: formatHead(seal), at: seal.at },
    waiting,
    anchor: anchor ? (anchored ? "agrees" : "differs") : "none",
    lastCheck: check && {
      at: check.at,
      by: check.actor,
      sound: (check.detail as { sound: boolean }).sound,
    },
  };
}
