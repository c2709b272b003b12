import { type Fact, type IdentityFact, evidenceOf, newsOf, refsOf } from "@/lib/core/rules/facts";
import { type Doubt, findingOfDoubts } from "@/lib/core/rules/findings/identity";
import { incomeInWords } from "@/lib/core/rules/income-types";
import { casesConcerned } from "@/lib/core/rules/place-alert";
import { programsOf } from "@/lib/core/rules/programs";
import type { Rule } from "@/lib/core/rules/rule";
import { distinct } from "@/lib/core/values/collections";

const HELD_BACK: Partial<Record<Fact["type"], string>> = {
  death: "a death",
  confinement: "time in jail or prison",
  "confinement-withheld": "time in jail or prison",
  job: "a new job",
  total: "income",
  "aid-elsewhere": "aid in another state",
  disqualification: "a disqualification",
};

function describeHeldBack(fact: Fact): string | [] {
  if (fact.type === "payment" || (fact.type === "benefit" && !fact.noClaim)) {
    return incomeInWords(fact.income);
  }
  return HELD_BACK[fact.type] ?? [];
}

/** What a worker is shown of a doubt. The facts that it holds back stay with the record. */
export function doubtOf({ reason, name, dob, heldBack, eithers }: IdentityFact): Doubt {
  if (!heldBack) return { reason, name, ...(dob && { dob }) };
  const reports = distinct(heldBack.facts.flatMap(describeHeldBack));
  const [record] = heldBack.about;
  const spelled = !eithers &&
    !record!.otherSsn && { lastName: record!.lastName, firstName: record!.firstName };
  return { reason, name, dob, reports, ...(spelled && { spelled }) };
}

export const compareIdentity: Rule = ({ client, records }) => {
  const news = newsOf(records, "identity");
  if (news.length === 0) return [];
  const concerned = news.flatMap(({ fact }) => casesConcerned(fact, client.cases));
  const cases = client.cases.flatMap((each) => {
    const same = concerned.filter(({ caseId }) => caseId === each.caseId);
    return same.length > 0 ? { ...each, programs: programsOf(same) } : [];
  });
  const finding = {
    ...findingOfDoubts(news.map(({ fact }) => doubtOf(fact))),
    period: news[0]!.fact.period,
  };
  return [{ finding, records: refsOf(news), cases, clearedBy: null }];
};

/** SSA has verified the number since it last said that it could not. */
export const compareVerifiedSsn: Rule = ({ records }) => {
  const verified = newsOf(records, "ssn-verified").at(-1);
  const doubts = evidenceOf(records, "identity");
  if (
    !verified ||
    doubts.length === 0 ||
    doubts.some(({ asOf, isNews }) => isNews || asOf > verified.asOf)
  ) {
    return [];
  }
  const settledBy = "SSA has since verified the SSN";
  const finding = { type: "identity", reason: settledBy, name: null, settledBy } as const;
  return [{ finding, records: [verified.ref], clearedBy: "agrees", onlyAmends: true }];
};
