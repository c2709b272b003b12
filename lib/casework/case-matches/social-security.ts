import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { bendexRecord } from "@/lib/core/exchanges/bendex/layout";
import type { DescribedField } from "@/lib/core/records/value-type";
import { claimsOn } from "@/lib/core/rules/claims";
import type { BenefitFact } from "@/lib/core/rules/facts";
import type { Policy } from "@/lib/core/settings/settings";
import { distinct } from "@/lib/core/values/collections";
import { type Day, monthOf } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { monthlyBenefit } from "./monthly-benefit";

const { claim, partB } = bendexRecord.shape;

const BENDEX_DETAILS = [
  claim.shape.account,
  claim.shape.initialEntitlement,
  partB.shape.premium,
  partB.shape.payer,
];

interface Report {
  amount: Cents;
  asOf: Day;
}

export interface SocialSecurity {
  /** Null when SSA sent only a message. */
  current: Report | null;
  /** The last report of another amount. */
  previous: Report | null;
  claims: (Pick<BenefitFact, "role" | "amount" | "status"> & {
    source: string;
    details: DescribedField[];
  })[];
  /** The communication code of the newest BENDEX record. */
  message: { asOf: Day; field: DescribedField } | null;
}

function bendexField(record: StoredRecord, { start }: { start: number }): DescribedField | null {
  if (record.source !== "bendex") return null;
  return record.fields.find((field) => field.start === start && field.value !== null) ?? null;
}

/** `records` are newest first. Null when SSA has said nothing, or only that there is no claim. */
export function socialSecurityIn(
  records: readonly StoredRecord[],
  policy: Policy,
): SocialSecurity | null {
  const benefits = records.filter((record) => claimsOn([record], "rsdi").length > 0);
  const [current = null, ...earlier] = distinct(benefits.map(({ asOf }) => asOf)).map((asOf) => {
    const known = benefits.filter((record) => record.asOf <= asOf);
    return { asOf, amount: monthlyBenefit(known, "rsdi", monthOf(asOf), policy)! };
  });
  const previous = earlier.find(({ amount }) => amount !== current?.amount) ?? null;
  const newest = records.find((record) => record.source === "bendex");
  const field = newest && bendexField(newest, claim.shape.communication);
  const claims = claimsOn(benefits, "rsdi").filter(({ fact }) => !fact.noClaim);
  const neverEntitled = current?.amount === 0 && claims.length === 0 && !previous;
  if ((!current && !field) || neverEntitled) return null;

  return {
    current,
    previous,
    claims: claims.map(({ ref, fact: { role, amount, status } }) => {
      const record = benefits.find((each) => each.ref === ref)!;
      const details = BENDEX_DETAILS.flatMap((each) => bendexField(record, each) ?? []);
      return { role, amount, status, source: record.source, details };
    }),
    message: field ? { asOf: newest.asOf, field } : null,
  };
}
