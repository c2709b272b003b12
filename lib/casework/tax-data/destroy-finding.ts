import type { Audit } from "@/lib/access/audit";
import { sealJson } from "@/lib/access/encryption";
import { destroyRecords } from "@/lib/caseload/stored-records/destroy-records";
import { shelfFor } from "@/lib/caseload/stored-records/shelves";
import type { RecordRef } from "@/lib/core/rules/facts";
import { DESTROYED } from "@/lib/core/rules/findings/remark";
import type { Tx } from "@/lib/platform/database";
import { membersOnAlert } from "./members-on-alert";

/** For a restricted alert that proved to be about someone else. */
export async function destroyTaxFinding(
  bench: { tx: Tx; audit: Audit },
  alertId: number,
  records: readonly RecordRef[],
): Promise<void> {
  await destroyRecords(bench, records, shelfFor({ taxData: true }));
  await bench.tx.taxFinding.update({
    where: { alertId },
    data: { sealedFinding: sealJson(DESTROYED), records: [] },
  });
  bench.audit("tax.destroyed", { alertId, personIds: await membersOnAlert(bench.tx, alertId) });
}
