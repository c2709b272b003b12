import { type KnownRecord, evidenceOf } from "@/lib/core/rules/facts";
import type { Finding } from "@/lib/core/rules/findings";
import type { Comparison } from "@/lib/core/rules/rule";

const OTHER_FIRST_NAME =
  "The record has another first name, so it may be about a twin, a parent or a child.";

/** Adds to a finding how its records name the person, where they do not as the case does. */
export function withNamesOf(
  { finding, records: refs }: Pick<Comparison, "finding" | "records">,
  records: readonly KnownRecord[],
): Finding {
  const named = evidenceOf(records, "named")
    .filter(({ ref }) => refs.includes(ref))
    .map(({ fact }) => fact);
  if (named.length === 0) return finding;
  const namedAs = [
    ...new Map(named.map(({ name, dob }) => [`${name} ${dob}`, { name, dob }])).values(),
  ];
  if (!named.some(({ otherFirstName }) => otherFirstName)) return { ...finding, namedAs };
  return { ...finding, namedAs, leadBecause: [OTHER_FIRST_NAME, ...(finding.leadBecause ?? [])] };
}
