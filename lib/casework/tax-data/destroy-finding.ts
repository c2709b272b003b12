import type { Audit } from "@/lib/access/audit";
import { encryptJson } from "@/lib/access/encryption";
import { destroyRecords } from "@/lib/caseload/stored-records/destroy-records";
import { recordTablesFor } from "@/lib/caseload/stored-records/record-tables";
import type { RecordRef } from "@/lib/core/rules/facts";
import { DESTROYED } from "@/lib/core/rules/findings/remark";
import type { Tx } from "@/lib/platform/database";
import { membersOnAlert } from "./members-on-alert";

/** For a restricted alert that proved to be about someone else. */
export async function destroyTaxFinding(
  context: { tx: Tx; audit: Audit },
  alertId: number,
  records: readonly RecordRef[],
): Promise<void> {
  await destroyRecords(
    context,
    records,
    { alertId, income: null },
    recordTablesFor({ taxData: true }),
  );
  await context.tx.taxFinding.update({
    where: { alertId },
    data: { encryptedFinding: encryptJson(DESTROYED), records: [] },
  });
  context.audit("tax.destroyed", { alertId, personIds: await membersOnAlert(context.tx, alertId) });
}
