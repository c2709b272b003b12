import { sum } from "@/lib/core/values/money";
import { periodOfTerm } from "@/lib/core/values/quarter";
import { type Participation, fullName, onAid, onCase } from "./client";
import type { Result } from "./compare-client";
import { sameEmployer } from "./employers";
import { type TotalFact, evidenceOf, newsOf, refsOf } from "./facts";
import { type HouseholdFinding, type MemberTotal, paidTo } from "./findings/household";
import { type Earner, isRecent, largestGap, shareOf, wageShortfall } from "./household-gap";
import { withNamesOf } from "./identity/record-names";
import { leadingStatus, programsOf } from "./programs";
import type { Comparison, Rule, Situation } from "./rule";
import { type Member, TOTALS_MATCHES, isReportedTwice, totalsOf } from "./totals";

type Matter = Pick<TotalFact, "match" | "term">;

function mattersInNews(members: readonly Member[]): Matter[] {
  const news = members.flatMap(({ records }) => newsOf(records, "total"));
  const matters = news.map(({ fact: { match, term } }) => [match + term, { match, term }] as const);
  return [...new Map(matters).values()];
}

function totalOf(member: Member, matter: Matter, household: readonly Member[]): MemberTotal {
  const { match, term } = matter;
  const { client, records } = member;
  const rules = TOTALS_MATCHES[match];
  const reported = evidenceOf(records, "total").filter(
    ({ fact }) => fact.match === match && fact.term === term,
  );
  const items = totalsOf(member, match, term).map(({ fact }) => {
    const underTwoEins =
      match === "wage" &&
      reported.some(
        (other) => isReportedTwice(other.fact, fact) && !sameEmployer(other.fact.payer, fact.payer),
      );
    return {
      payer: fact.payer.name,
      ...(match !== "wage" && { ein: fact.payer.ein, account: fact.account }),
      amount: fact.amount,
      leftOut: rules.leftOut(fact, member, household),
      ...(underTwoEins && { underTwoEins }),
    };
  });
  const { months, gap } = shareOf({ client, paid: paidTo({ items }) }, matter);
  return {
    personId: client.id,
    name: fullName(client),
    budgeted: rules.budgeted(client, term),
    items,
    ...(match === "wage" && { monthsOnAid: months.length, gap }),
  };
}

function addUp(
  matter: Matter,
  counted: readonly Member[],
  household: readonly Member[],
): Omit<Comparison, "clearedBy"> & { finding: HouseholdFinding; earners: Earner[] } {
  const { match, term } = matter;
  const members = counted.map((member) => totalOf(member, matter, household));
  const earners = counted.map(({ client }, at) => ({ client, paid: paidTo(members[at]!) }));
  const finding: HouseholdFinding = {
    type: "household",
    match,
    term,
    sourceAmount: sum(earners.map(({ paid }) => paid ?? 0)),
    caseAmount: sum(members.map((member) => member.budgeted)),
    members: members.filter((member) => member.items.length > 0 || member.budgeted > 0),
  };
  const records = refsOf(counted.flatMap((member) => totalsOf(member, match, term)));
  return { finding, records, earners };
}

/** A person who was on no case's aid in the term is in no household's total, and is cleared alone. */
export const compareTotalsOffAid: Rule = (member) =>
  mattersInNews([member])
    .filter(({ term }) => onAid(member.client.cases, periodOfTerm(term)).length === 0)
    .map((matter) => {
      const { finding, records } = addUp(matter, [member], [member]);
      return { finding, records, cases: [], clearedBy: null };
    });

/** One result for each quarter or tax year in which a member on aid has news. */
export function compareHousehold(
  caseId: number,
  everyone: readonly Member[],
  { policy, receivedOn }: Pick<Situation, "policy" | "receivedOn">,
): Result[] {
  const household = everyone
    .filter(({ client }) => !client.countedAs)
    .map((member) => ({ ...member, client: onCase(member.client, caseId) }));
  const placesOf = (members: readonly Member[]): Participation[] =>
    members.flatMap(({ client }) => client.cases);
  const status = leadingStatus(placesOf(household));

  return mattersInNews(household).flatMap((matter): Result | [] => {
    const { match, term } = matter;
    const period = periodOfTerm(term);
    const aided = household.filter(({ client }) => onAid(client.cases, period).length > 0);
    if (!mattersInNews(aided).some((each) => each.match === match && each.term === term)) return [];

    const programs = programsOf(onAid(placesOf(aided), period));
    const snapOnly = programs.every((program) => program === "SNAP");
    const threshold = TOTALS_MATCHES[match].threshold(policy, snapOnly);
    const { finding, records, earners } = addUp(matter, aided, household);
    const isHigher = largestGap(earners, matter) >= Math.max(threshold, 1);
    const isLower =
      !isHigher &&
      match === "wage" &&
      isRecent(term, receivedOn) &&
      wageShortfall(earners, term, receivedOn) >= Math.max(policy.wagesLower, 1);
    const judged = isLower ? { threshold: policy.wagesLower, lower: true as const } : { threshold };
    return {
      personId: null,
      cases: [{ ...placesOf(aided)[0]!, programs, status }],
      finding: withNamesOf(
        { finding: { ...finding, ...judged }, records },
        aided.flatMap((member) => member.records),
      ),
      records,
      clearedBy: isHigher || isLower ? null : "below-threshold",
    };
  });
}
