import { listName } from "@/lib/core/rules/client";
import { type Finding, peopleIn } from "@/lib/core/rules/findings";
import { isActive } from "@/lib/core/rules/programs";
import { groupBy } from "@/lib/core/values/collections";
import { db } from "@/lib/platform/database";
import { HOUSEHOLD_SELECT, MEMBER_ORDER } from "./household";

interface Result {
  personId: number | null;
  caseId: number;
  finding: Finding;
}

/** Names results about a whole case: after the members that they are about, or else after its head. */
export async function householdNames(
  results: readonly Result[],
): Promise<(result: Result) => string> {
  const caseIds = results.flatMap(({ personId, caseId }) => (personId === null ? caseId : []));
  const members =
    caseIds.length === 0
      ? []
      : await db().membership.findMany({
          where: { caseId: { in: caseIds } },
          select: { ...HOUSEHOLD_SELECT.select, caseId: true },
          orderBy: MEMBER_ORDER,
        });
  const byCase = groupBy(members, ({ caseId }) => caseId);
  return (result) => {
    const household = byCase.get(result.caseId)!;
    const [first, ...others] = household.filter(({ person }) =>
      peopleIn(result).includes(person.id),
    );
    if (!first) return `${(household.find(isActive) ?? household[0]!).person.lastName} household`;
    return listName(first.person) + (others.length > 0 ? ` and ${others.length} more` : "");
  };
}
