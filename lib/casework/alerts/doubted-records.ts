import { type RecordTables, recordTablesFor } from "@/lib/caseload/stored-records/record-tables";
import { releaseDoubted } from "@/lib/caseload/stored-records/release-doubted";
import { decryptFinding } from "@/lib/casework/tax-data/decrypt-finding";
import type { Fact } from "@/lib/core/rules/facts";
import type { Remarks } from "@/lib/core/rules/findings/finding-type";
import { type Doubt, type IdentityFinding, isSameDoubt } from "@/lib/core/rules/findings/identity";
import { doubtOf } from "@/lib/core/rules/identity/compare-identity";
import type { Tx } from "@/lib/platform/database";
import type { StoredAlert } from "./alert-row";
import type { MoveContext } from "./apply-decision";

/** An identity alert, whether its finding is kept with it or apart as tax data. */
export interface IdentityMatter {
  finding: IdentityFinding & Remarks;
  personId: number;
  tables: RecordTables;
}

export async function identityMatterOf(tx: Tx, alert: StoredAlert): Promise<IdentityMatter | null> {
  const taxData = alert.kind === "restricted";
  const finding = taxData ? await decryptFinding(tx, alert.id) : alert.finding;
  if (finding?.type !== "identity") return null;
  return {
    finding,
    personId: finding.personId ?? alert.personId!,
    tables: recordTablesFor({ taxData }),
  };
}

/** The records that gave rise to one doubt. */
export function recordsOfDoubt<R extends { facts: Fact[] }>(
  doubt: Doubt,
  records: readonly R[],
): R[] {
  return records.filter(({ facts }) =>
    facts.some((fact) => fact.type === "identity" && isSameDoubt(doubtOf(fact), doubt)),
  );
}

/** After the case was corrected, the records that now agree with it count. */
export async function releaseCorrected(context: MoveContext, alert: StoredAlert): Promise<void> {
  const matter = await identityMatterOf(context.tx, alert);
  if (matter) await releaseDoubted(context, matter);
}
