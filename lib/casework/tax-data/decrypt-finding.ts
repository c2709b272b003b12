import { decryptJson } from "@/lib/access/encryption";
import type { Finding } from "@/lib/core/rules/findings";
import type { Tx } from "@/lib/platform/database";

/** For a rule's decision, never for showing. The caller has checked the authorization. */
export async function decryptFinding(tx: Tx, alertId: number): Promise<Finding | null> {
  const row = await tx.taxFinding.findFirst({ where: { alertId } });
  return row && decryptJson<Finding>(row.encryptedFinding);
}
