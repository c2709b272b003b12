import { groupBy } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import { type Client, activeIn, asRecipient, onAid } from "./client";
import {
  type AidElsewhereFact,
  type DisqualificationFact,
  evidenceOf,
  newsOf,
  refsOf,
} from "./facts";
import { afterReport } from "./findings/death";
import { lastDisqualifiedDay } from "./findings/disqualification";
import { casesConcerned } from "./place-alert";
import { isActive, programsOf } from "./programs";
import type { Rule } from "./rule";
import type { ClearingRule } from "./vocabulary";

// Rules for reports that have no amount to compare, such as a death or a disqualification.

export const compareDeath: Rule = ({ records }) => {
  const news = newsOf(records, "death");
  const latest = news.at(-1);
  if (!latest) return [];
  const overtaken = (other: { asOf: Day }): boolean => other.asOf > latest.asOf;
  const reports = evidenceOf(records, "death").filter(overtaken);
  const finding = reports.map(({ fact }) => fact).reduce(afterReport, latest.fact);
  const compared = { finding, records: refsOf(news) };
  if (latest.fact.retracted) {
    return [{ ...compared, clearedBy: reports.length > 0 ? "superseded" : "retracted" }];
  }
  const alive =
    finding.retracted ||
    evidenceOf(records, "benefit").some(
      (claim) => claim.fact.income === "rsdi" && claim.fact.pay === "paid" && overtaken(claim),
    );
  return [{ ...compared, clearedBy: alive ? "superseded" : null }];
};

function clearsAidElsewhere({ period }: AidElsewhereFact, client: Client): ClearingRule | null {
  if (!period) return null;
  if (period.start === null && period.end === null) return "no-eligibility-data";
  return onAid(asRecipient(client.cases), period).length > 0 ? null : "no-overlap";
}

/** One result for all the states that matter, and one for each rule that clears others. */
export const compareAidElsewhere: Rule = ({ client, records }) => {
  const news = newsOf(records, "aid-elsewhere");
  return [...groupBy(news, ({ fact }) => clearsAidElsewhere(fact, client))].map(
    ([clearedBy, group]) => {
      const reports = [
        ...new Map(group.map(({ fact }) => [fact.state + fact.report, fact])).values(),
      ];
      const cases = asRecipient(client.cases).filter(isActive);
      return {
        finding: { type: "other-state", reports },
        records: refsOf(group),
        cases,
        clearedBy,
      };
    },
  );
};

/** Of several disqualifications, the one that lasts longest counts. */
export const compareDisqualification: Rule = ({ client, records, receivedOn }) => {
  const news = newsOf(records, "disqualification");
  const lastDay = (fact: DisqualificationFact): Day => lastDisqualifiedDay(fact) ?? "9999-12-31";
  const finding = news
    .map(({ fact }) => fact)
    .sort((a, b) => lastDay(b).localeCompare(lastDay(a)))[0];
  if (!finding) return [];
  const clearedBy = lastDay(finding) < receivedOn ? "served" : null;
  return [{ finding, records: refsOf(news), cases: activeIn(client.cases, "SNAP"), clearedBy }];
};

export const compareIdentity: Rule = ({ client, records }) => {
  const news = newsOf(records, "identity");
  const latest = news.at(-1);
  if (!latest) return [];
  const concerned = news.flatMap(({ fact }) => casesConcerned(fact, client.cases));
  const cases = client.cases.flatMap((each) => {
    const same = concerned.filter(({ caseId }) => caseId === each.caseId);
    return same.length > 0 ? { ...each, programs: programsOf(same) } : [];
  });
  return [{ finding: latest.fact, records: refsOf(news), cases, clearedBy: null }];
};

export const compareMessages: Rule = ({ records }) =>
  newsOf(records, "message").map(({ fact, ref }) => ({
    finding: { type: "remark", text: fact.text },
    records: [ref],
    clearedBy: "no-data",
  }));
