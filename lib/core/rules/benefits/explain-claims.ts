// How a benefit's monthly figure was reached, in a few plain lines.

import { type ClaimsOnRecord, withheldFrom } from "@/lib/core/rules/claims";
import type { BenefitFact } from "@/lib/core/rules/facts";
import type { BenefitFinding } from "@/lib/core/rules/findings/benefit";
import { formatDate, formatMonth } from "@/lib/core/values/day";
import { type Cents, formatMoney } from "@/lib/core/values/money";

type Part = BenefitFinding["parts"][number];

function labelOf({ role }: BenefitFact): string {
  return role?.meaning ?? "Payment";
}

function describeClaim(claim: BenefitFact): Part {
  const label = labelOf(claim);
  if (claim.pay === "none") return { label, text: claim.status };
  const since = claim.since ? ` since ${formatMonth(claim.since)}` : "";
  const how = claim.pay === "included" ? ", paid within another claim" : since;
  const isGross =
    claim.income === "rsdi" || withheldFrom(claim) > 0 || claim.paidLess !== undefined;
  return { label, text: `${formatMoney(claim.amount)}${isGross ? " gross" : ""}${how}` };
}

function describeShortfall(claim: BenefitFact): Part[] {
  const { withheld, paidLess, pay } = claim;
  const parts: Part[] = [];
  if (withheldFrom(claim) > 0) {
    const until = withheld?.through
      ? `through ${formatMonth(withheld.through)}`
      : "with no end set";
    const text = `${formatMoney(withheldFrom(claim))} a month, ${until}`;
    parts.push({ label: "Withheld to repay SSA", text });
  }
  if (pay === "paid" && paidLess !== undefined) {
    parts.push({ label: "Shown as paid", text: formatMoney(paidLess) });
  }
  return parts;
}

function describeLapsed({ fact, asOf, deletion }: ClaimsOnRecord["lapsed"][number]): Part {
  const why = deletion
    ? `SSA stopped reporting it on ${formatDate(deletion.asOf)}`
    : `last reported on ${formatDate(asOf)}`;
  return { label: labelOf(fact), text: `${formatMoney(fact.amount)} not counted: ${why}` };
}

export function explainClaims(
  claims: readonly BenefitFact[],
  lapsed: ClaimsOnRecord["lapsed"],
  { counted, onSnap }: { counted: Cents; onSnap: boolean },
): Part[] {
  const how = onSnap
    ? "as SNAP does not count what is withheld"
    : "though the amount after withholding agrees too";
  const isWithheld = claims.some((claim) => withheldFrom(claim) > 0);
  return [
    ...claims.flatMap((claim) => [describeClaim(claim), ...describeShortfall(claim)]),
    ...lapsed.filter(({ fact }) => fact.pay !== "none").map(describeLapsed),
    ...(isWithheld ? [{ label: "Counted", text: `${formatMoney(counted)}, ${how}` }] : []),
  ];
}
