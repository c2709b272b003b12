import type { AlertState } from "@/lib/core/rules/alert-state";
import type { ClearingRule } from "@/lib/core/rules/vocabulary";
import type { Policy } from "@/lib/core/settings/settings";
import type { Month } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import type { Prisma } from "@/lib/generated/prisma/client";
import type { ListedCase } from "./listed-case";

/** What a roster may read: the actor's cases, and the files received in one month. */
export interface Reach {
  source: string;
  cases: Prisma.CaseWhereInput;
  month: Month;
  policy: Policy;
}

export interface CaseLine extends ListedCase {
  /** The members whom it is about. */
  who: string;
  /** A quarter or tax year, or why the match is doubted. */
  detail: string | null;
  /** One for each of the sheet's labels. The last is the one to sort by. */
  amounts: (Cents | null)[];
  prompts: string[];
  alerts: { id: number; status: AlertState["status"] }[];
  clearedBy: ClearingRule | null;
  /** The screen that tells more. */
  href: string;
}

/** One way to list a source's matches. */
export interface Sheet {
  id: string;
  label: string;
  order: "worker" | "amount";
  detailLabel: string | null;
  /** By the name of each amount's column in an export. */
  amountLabels: Readonly<Record<string, string>>;
  lines(reach: Reach): Promise<CaseLine[]>;
}

/** A tab of Lists that shows, case by case, what one source matched. */
export interface MatchRoster {
  source: string;
  label: string;
  description: string;
  sheets: readonly [Sheet, ...Sheet[]];
}
