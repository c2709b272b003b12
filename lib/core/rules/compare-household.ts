import type { Policy } from "@/lib/core/settings/settings";
import { sum } from "@/lib/core/values/money";
import { periodOfTerm } from "@/lib/core/values/quarter";
import { type Participation, fullName, onAid } from "./client";
import type { Result } from "./compare-client";
import { type TotalFact, newsOf, refsOf } from "./facts";
import type { HouseholdFinding } from "./findings/household";
import { leadingStatus, programsOf } from "./programs";
import type { Comparison, Rule } from "./rule";
import { type Member, TOTALS_MATCHES, totalsOf } from "./totals";

type Matter = Pick<TotalFact, "match" | "term">;

function mattersInNews(members: readonly Member[]): Matter[] {
  const news = members.flatMap(({ records }) => newsOf(records, "total"));
  const matters = news.map(({ fact: { match, term } }) => [match + term, { match, term }] as const);
  return [...new Map(matters).values()];
}

function addUp(
  { match, term }: Matter,
  counted: readonly Member[],
  household: readonly Member[],
): Omit<Comparison, "clearedBy"> & { finding: HouseholdFinding } {
  const rules = TOTALS_MATCHES[match];
  const members = counted.map((member) => ({
    personId: member.client.id,
    name: fullName(member.client),
    budgeted: rules.budgeted(member.client, term),
    items: totalsOf(member, match, term).map(({ fact }) => ({
      payer: fact.payer.name,
      ...(match !== "wage" && { ein: fact.payer.ein, account: fact.account }),
      amount: fact.amount,
      leftOut: rules.leftOut(fact, member, household),
    })),
  }));
  const items = members.flatMap((member) => member.items).filter((item) => !item.leftOut);
  const finding: HouseholdFinding = {
    type: "household",
    match,
    term,
    sourceAmount: sum(items.map((item) => item.amount)),
    caseAmount: sum(members.map((member) => member.budgeted)),
    members: members.filter((member) => member.items.length > 0 || member.budgeted > 0),
  };
  return { finding, records: refsOf(counted.flatMap((member) => totalsOf(member, match, term))) };
}

/** A person who was on no case's aid in the term is in no household's total, and is cleared alone. */
export const compareTotalsOffAid: Rule = (member) =>
  mattersInNews([member])
    .filter(({ term }) => onAid(member.client.cases, periodOfTerm(term)).length === 0)
    .map((matter) => ({ ...addUp(matter, [member], [member]), cases: [], clearedBy: null }));

/** One result for each quarter or tax year in which a member on aid has news. */
export function compareHousehold(
  caseId: number,
  household: readonly Member[],
  policy: Policy,
): Result[] {
  const placeOf = ({ client }: Member): Participation =>
    client.cases.find((each) => each.caseId === caseId)!;
  const status = leadingStatus(household.map(placeOf));

  return mattersInNews(household).flatMap((matter): Result | [] => {
    const period = periodOfTerm(matter.term);
    const aided = household.filter((member) => onAid([placeOf(member)], period).length > 0);
    const concerned = mattersInNews(aided).some(
      ({ match, term }) => match === matter.match && term === matter.term,
    );
    if (!concerned) return [];

    const programs = programsOf(onAid(aided.map(placeOf), period));
    const snapOnly = programs.every((program) => program === "SNAP");
    const threshold = TOTALS_MATCHES[matter.match].threshold(policy, snapOnly);
    const { finding, records } = addUp(matter, aided, household);
    const gap = finding.sourceAmount - finding.caseAmount;
    return {
      personId: null,
      cases: [{ ...placeOf(aided[0]!), programs, status }],
      finding: { ...finding, threshold },
      records,
      clearedBy: gap > 0 && gap >= threshold ? null : "below-threshold",
    };
  });
}
