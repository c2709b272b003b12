import { creditOf, quarterMeaning } from "@/lib/core/exchanges/quarters/codes";
import type { Policy } from "@/lib/core/settings/settings";
import { type Day, yearOf } from "@/lib/core/values/day";
import { formatDollars } from "@/lib/core/values/money";
import { type Quarter, quarterOf, quartersFrom } from "@/lib/core/values/quarter";
import { earningsPerQuarter } from "./amounts";
import type { Earner, WorksheetEntry } from "./vocabulary";

export interface Credit {
  questionable: boolean;
  source: string;
}

type Credits = Map<Quarter, Credit>;

export function listedBySsa(history: Earner["history"]): Credits {
  const credits: Credits = new Map();
  for (const [year, pattern] of Object.entries(history?.years ?? {})) {
    for (const [index, code] of [...(pattern ?? "")].entries()) {
      if (creditOf(code) === "none") continue;
      credits.set(`${year}Q${index + 1}`, {
        questionable: creditOf(code) === "questionable",
        source: `${quarterMeaning(code)} (${code})`,
      });
    }
  }
  return credits;
}

/**
 * The proof is of the whole year's earnings, so it adds only what SSA's own count lacks. The
 * quarters are laid from the first one worked, then backwards, and never into the future.
 */
function addEarnings(
  credits: Credits,
  { from, amount }: Extract<WorksheetEntry, { type: "earnings" }>,
  { policy, today }: { policy: Policy; today: Day },
): void {
  const year = yearOf(from);
  const begun = quartersFrom(`${year}Q1`, `${year}Q4`).filter((each) => each <= quarterOf(today));
  const inOrder = [
    ...begun.filter((each) => each >= from),
    ...begun.filter((each) => each < from).reverse(),
  ];
  const lacking = inOrder.filter((each) => credits.get(each)?.questionable !== false);
  const earned = Math.floor(amount / (earningsPerQuarter(year, policy) ?? Infinity));
  const more = Math.max(0, earned - (begun.length - lacking.length));
  const source = `Proof of ${formatDollars(amount)} earned in ${year}`;
  for (const quarter of lacking.slice(0, more))
    credits.set(quarter, { questionable: false, source });
}

/** Every quarter that an earner has, whether or not it counts for the person. */
export function creditsOf(earner: Earner, now: { policy: Policy; today: Day }): Credits {
  const credits = listedBySsa(earner.history);
  for (const entry of earner.entries) {
    if (entry.type !== "credited" && entry.type !== "not-credited") continue;
    for (const quarter of quartersFrom(entry.from, entry.to)) {
      if (entry.type === "not-credited") credits.delete(quarter);
      else credits.set(quarter, { questionable: false, source: "SSA's paper answer" });
    }
  }
  for (const entry of earner.entries)
    if (entry.type === "earnings") addEarnings(credits, entry, now);
  return credits;
}
