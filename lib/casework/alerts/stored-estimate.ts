import type { Basis } from "@/lib/core/snap/estimate";
import type { Stake } from "@/lib/core/stake/stake";
import type { Cents } from "@/lib/core/values/money";

export interface StoredEstimate {
  snapChange: Cents | null;
  snapBasis: Basis | null;
  /** The last estimate from before the case was changed to agree. */
  snapExpected: Cents | null;
}

export const NO_ESTIMATE: StoredEstimate = {
  snapChange: null,
  snapBasis: null,
  snapExpected: null,
};

export function estimateColumns(
  { snapExpected }: StoredEstimate,
  stake: Stake | null,
): StoredEstimate {
  const estimate = stake?.estimate;
  if (!estimate) return { ...NO_ESTIMATE, snapExpected };
  const { before, after, change, basis } = estimate;
  const agrees = before.gross === after.gross && before.size === after.size;
  return {
    snapChange: change,
    snapBasis: basis,
    snapExpected: agrees ? (snapExpected ?? 0) : change,
  };
}
