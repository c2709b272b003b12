import { type KnownRecord, type RecordRef, evidenceOf, refKey } from "@/lib/core/rules/facts";
import type { Finding } from "@/lib/core/rules/findings";
import type { BenefitFinding } from "@/lib/core/rules/findings/benefit";
import { distinct, groupBy } from "@/lib/core/values/collections";
import { formatDollars } from "@/lib/core/values/money";
import { maskSsns } from "@/lib/core/values/ssn";
import { listInWords } from "@/lib/core/values/words";

// A household's total has a row for each member and payer, and a benefit one for each claim. One can be wrong without the rest.

export function hasSeveralRows(finding: Finding): boolean {
  return finding.type === "household" && finding.members.flatMap(({ items }) => items).length > 1;
}

function claimChoices(
  { income }: BenefitFinding,
  records: readonly KnownRecord[],
): [string, string][] {
  const claims = evidenceOf(records, "benefit").filter(
    ({ fact }) => fact.income === income && fact.account !== null && !fact.noClaim,
  );
  const byAccount = [...groupBy(claims, ({ fact }) => fact.account).values()];
  if (byAccount.length < 2) return [];
  return byAccount.map((rows) => {
    const { role, amount } = rows.at(-1)!.fact;
    const label = maskSsns(`${role?.meaning ?? "Claim"}: ${formatDollars(amount)}`);
    return [rows.map((row) => refKey(row.ref)).join(), label];
  });
}

/** What the form offers. One choice stands for every record of a member's payer. */
export function rowChoices(
  finding: Finding,
  records: readonly KnownRecord[],
): [value: string, label: string][] {
  if (finding.type === "benefit") return claimChoices(finding, records);
  if (finding.type !== "household" || !hasSeveralRows(finding)) return [];
  const byPayer = groupBy(evidenceOf(records, "total"), ({ ref, fact: { payer, account } }) =>
    [ref.personId, payer.ein ?? payer.name, account].join(),
  );
  return [...byPayer.values()].map((rows) => {
    const { ref, fact } = rows.at(-1)!;
    const member = finding.members.find(({ personId }) => personId === ref.personId);
    const names = [member?.name, fact.payer.name].filter(Boolean).join(", ");
    const amounts = listInWords(distinct(rows.map((row) => formatDollars(row.fact.amount))));
    return [rows.map((row) => refKey(row.ref)).join(), maskSsns(`${names}: ${amounts}`)];
  });
}

export function tickedAmong(records: readonly RecordRef[], ticked: readonly string[]): RecordRef[] {
  const keys = ticked.flatMap((value) => value.split(","));
  return records.filter((ref) => keys.includes(refKey(ref)));
}
