import { budgeted, fullName, onAid } from "@/lib/core/rules/client";
import { compareHousehold } from "@/lib/core/rules/compare-household";
import { type KnownRecord, type TotalFact, evidenceOf } from "@/lib/core/rules/facts";
import type { HouseholdFinding } from "@/lib/core/rules/findings/household";
import type { Program } from "@/lib/core/rules/programs";
import { type Member, TOTALS_MATCHES, totalsOf } from "@/lib/core/rules/totals";
import type { Policy } from "@/lib/core/settings/settings";
import { distinct } from "@/lib/core/values/collections";
import { type Day, type Month, periodOfMonth } from "@/lib/core/values/day";
import { type Cents, sum, sumKnown } from "@/lib/core/values/money";
import { type Quarter, type Term, addQuarters, monthsOfTerm } from "@/lib/core/values/quarter";

const EARLIER_QUARTERS = 4;

export interface MemberWages {
  personId: number;
  name: string;
  programs: Program[];
  months: { month: Month; onAid: boolean; budgeted: Cents }[];
  employers: TotalFact[];
  /** Why this member's wages and budget do not count. */
  leftOut: string | null;
}

export interface QuarterTotal {
  quarter: Quarter;
  /** Null when no employer reported for any member. */
  counted: Cents | null;
  leftOut: Cents | null;
  budgeted: Cents;
}

export interface HouseholdWages {
  quarter: Quarter;
  members: MemberWages[];
  /** The rule's result for the case as it is now. Null when nobody on aid had wages. */
  result: { finding: HouseholdFinding; overLimit: boolean } | null;
  /** Oldest first, ending with `quarter`. */
  history: QuarterTotal[];
}

/** The quarters or tax years that one match has reported on, newest first. */
export function termsOf(records: readonly KnownRecord[], match: TotalFact["match"]): Term[] {
  const facts = evidenceOf(records, "total").filter(({ fact }) => fact.match === match);
  return distinct(facts.map(({ fact }) => fact.term))
    .sort()
    .reverse();
}

function wagesOf(
  caseId: number,
  member: Member,
  quarter: Quarter,
): MemberWages & { aided: boolean } {
  const { client } = member;
  const here = client.cases.filter((each) => each.caseId === caseId);
  const months = monthsOfTerm(quarter).map((month) => ({
    month,
    onAid: onAid(here, periodOfMonth(month)).length > 0,
    budgeted: budgeted(client.income, "wages", month),
  }));
  const aided = months.some((month) => month.onAid);
  const employers = totalsOf(member, "wage", quarter).map(({ fact }) => fact);
  const excluded = employers[0] ? TOTALS_MATCHES.wage.leftOut(employers[0], member, []) : null;
  return {
    personId: client.id,
    name: fullName(client),
    programs: here.flatMap((each) => each.programs),
    months,
    employers: employers.toSorted((a, b) => b.amount - a.amount),
    aided,
    leftOut: aided ? excluded : "Not on aid in this quarter",
  };
}

function totalOf(caseId: number, household: readonly Member[], quarter: Quarter): QuarterTotal {
  const members = household.map((member) => ({ ...member, ...wagesOf(caseId, member, quarter) }));
  const paid = (among: readonly MemberWages[]): Cents | null =>
    sumKnown(among.flatMap(({ employers }) => employers.map(({ amount }) => amount)));
  const aided = members.filter((member) => member.aided);
  const leftOut = paid(members.filter((member) => member.leftOut));
  return {
    quarter,
    counted: paid(members.filter((member) => !member.leftOut)) ?? (leftOut === null ? null : 0),
    leftOut,
    budgeted: sum(aided.map(({ client }) => TOTALS_MATCHES.wage.budgeted(client, quarter))),
  };
}

export function householdWages(
  caseId: number,
  household: readonly Member[],
  quarter: Quarter,
  { policy, today }: { policy: Policy; today: Day },
): HouseholdWages {
  // A rule answers only to news, so everything is shown to it as news.
  const asNews = household.map(({ client, records }) => {
    return { client, records: records.map((record) => ({ ...record, isNews: true })) };
  });
  const [result = null] = compareHousehold(caseId, asNews, { policy, receivedOn: today }).flatMap(
    ({ finding, clearedBy }) =>
      finding.type === "household" && finding.match === "wage" && finding.term === quarter
        ? { finding, overLimit: clearedBy === null && !finding.lower }
        : [],
  );
  return {
    quarter,
    members: household.map((member) => wagesOf(caseId, member, quarter)),
    result,
    history: Array.from({ length: EARLIER_QUARTERS + 1 }, (_, index) =>
      totalOf(caseId, household, addQuarters(quarter, index - EARLIER_QUARTERS)),
    ),
  };
}
