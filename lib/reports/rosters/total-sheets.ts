import { fullName } from "@/lib/core/rules/client";
import { summaryOf } from "@/lib/core/rules/findings";
import type { HouseholdFinding } from "@/lib/core/rules/findings/household";
import { formatTerm } from "@/lib/core/values/quarter";
import { caseMatchUrl, caseUrl, personUrl } from "@/lib/core/values/urls";
import { toListedCase } from "./listed-case";
import { type LoadResults, type MatchResult, loadResults } from "./match-results";
import type { CaseLine, MatchRoster, Sheet } from "./match-roster";

type Total = MatchResult & { finding: HouseholdFinding };

function gapOf({ finding }: Total): number {
  return finding.sourceAmount - finding.caseAmount;
}

function isOverLimit(total: Total): boolean {
  return gapOf(total) >= Math.max(total.finding.threshold ?? 0, 1);
}

/** A total for one person is that of someone who was on no aid at the time. */
function caseTotals(results: MatchResult[]): Total[] {
  return results.filter(
    (result): result is Total => result.finding.type === "household" && result.personId === null,
  );
}

function toLine(
  result: MatchResult,
  cells: Pick<CaseLine, "who" | "detail" | "amounts" | "href">,
): CaseLine {
  const { alerts, clearedBy } = result;
  return { ...toListedCase(result.case), ...cells, prompts: [], alerts, clearedBy };
}

function totalLine(total: Total): CaseLine {
  const { match, term, members, sourceAmount, caseAmount } = total.finding;
  const paid = members.filter((member) => member.items.length > 0);
  const { number } = total.case;
  return toLine(total, {
    who: paid.map((member) => member.name).join(", "),
    detail: formatTerm(term),
    amounts: match === "wage" ? [sourceAmount, caseAmount, gapOf(total)] : [sourceAmount],
    href: match === "wage" ? caseMatchUrl(number, "wages", term) : caseUrl(number),
  });
}

function wageSheet(id: "over" | "under", label: string): Sheet {
  return {
    id,
    label,
    order: "worker",
    detailLabel: "Quarter",
    amountLabels: { wages: "Wages", budgeted: "Budgeted", difference: "Difference" },
    lines: async (reach) =>
      caseTotals(await loadResults(reach))
        .filter((total) => isOverLimit(total) === (id === "over"))
        .map(totalLine),
  };
}

const mismatched: Sheet = {
  id: "mismatched",
  label: "Mismatched",
  order: "worker",
  detailLabel: "Why it is doubted",
  amountLabels: {},
  lines: async (reach) =>
    (await loadResults(reach)).flatMap((result) => {
      const member = result.case.members.find(({ person }) => person.id === result.personId);
      if (!member || result.finding.type !== "identity") return [];
      return toLine(result, {
        who: fullName(member.person),
        detail: summaryOf(result.finding),
        amounts: [],
        href: personUrl(member.person.id, "wage"),
      });
    }),
};

export const WAGE_SHEETS: MatchRoster["sheets"] = [
  wageSheet("over", "Over the limit"),
  wageSheet("under", "Under the limit"),
  mismatched,
];

/** The cases whose total for a tax year reached the limit. */
export function yearlySheets(amountLabel: string, load: LoadResults): MatchRoster["sheets"] {
  const sheet = (order: Sheet["order"]): Sheet => ({
    id: order,
    label: `By ${order}`,
    order,
    detailLabel: "Tax year",
    amountLabels: { amount: amountLabel },
    lines: async (reach) =>
      caseTotals(await load(reach))
        .filter(isOverLimit)
        .map(totalLine),
  });
  return [sheet("worker"), sheet("amount")];
}
