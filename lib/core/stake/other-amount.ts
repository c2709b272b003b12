import { type Estimate, estimateOf } from "@/lib/core/snap/estimate";
import type { Cents } from "@/lib/core/values/money";
import type { Stake } from "./stake";

/** The estimate if the matched income were another amount. It runs in the browser too. */
export function estimateWith(stake: Stake, amount: Cents): Estimate {
  const { side, amount: counted } = stake.matched!;
  const total = Math.max(0, stake.after[side] - (counted ?? 0) + amount);
  return estimateOf({ ...stake, after: { ...stake.after, [side]: total } });
}
