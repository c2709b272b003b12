import type { Result } from "@/lib/core/rules/compare-client";

/**
 * A restricted alert is always about a whole case. One that named a person would tell everyone
 * that this person has a tax record, so the person moves into the finding, which is kept apart.
 */
export function asCaseMatter(result: Result): Result {
  const { finding, personId } = result;
  if (finding.type !== "identity" || personId === null) return result;
  return { ...result, personId: null, finding: { ...finding, personId } };
}
