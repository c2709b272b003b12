import { groupBy } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import { stateName } from "@/lib/core/values/states";
import { activeIn, asRecipient, onAid } from "./client";
import {
  type AidElsewhereFact,
  type DisqualificationFact,
  evidenceOf,
  newsOf,
  oldestFirst,
  refsOf,
} from "./facts";
import { afterReport } from "./findings/death";
import { lastDisqualifiedDay } from "./findings/disqualification";
import { isActive } from "./programs";
import type { Rule, Situation } from "./rule";
import type { ClearingRule } from "./vocabulary";

// Rules for reports that have no amount to compare, such as a death or a disqualification.

export const compareDeath: Rule = ({ records }) => {
  const news = newsOf(records, "death");
  const latest = news.at(-1);
  if (!latest) return [];
  const overtaken = (other: { asOf: Day }): boolean => other.asOf > latest.asOf;
  const reports = evidenceOf(records, "death").filter((other) => oldestFirst(other, latest) > 0);
  const finding = reports.map(({ fact }) => fact).reduce(afterReport, latest.fact);
  const compared = { finding, records: refsOf(news) };
  if (latest.fact.retracted) {
    return [{ ...compared, clearedBy: reports.length > 0 ? "superseded" : "retracted" }];
  }
  // Social Security may learn of a death later than SSI or the death file does.
  const benefits = evidenceOf(records, "benefit");
  const isFromElsewhere =
    latest.fact.deathFile ||
    benefits.some(({ ref, fact }) => ref === latest.ref && fact.income === "ssi");
  const isPaidSince = benefits.some(
    (claim) => claim.fact.income === "rsdi" && claim.fact.pay === "paid" && overtaken(claim),
  );
  const alive = finding.retracted || (isPaidSince && !isFromElsewhere);
  return [{ ...compared, clearedBy: alive ? "superseded" : null }];
};

function clearsAidElsewhere(
  { period, state }: AidElsewhereFact,
  { client, policy }: Situation,
): ClearingRule | null {
  if (policy.state && state === stateName(policy.state)) return "no-overlap";
  if (!period) return null;
  if (period.start === null && period.end === null) return "no-eligibility-data";
  return onAid(asRecipient(client.cases), period).length > 0 ? null : "no-overlap";
}

/** One result for all the states that matter, and one for each rule that clears others. */
export const compareAidElsewhere: Rule = (situation) => {
  const { client, records } = situation;
  const news = newsOf(records, "aid-elsewhere");
  return [...groupBy(news, ({ fact }) => clearsAidElsewhere(fact, situation))].map(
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

export const compareMessages: Rule = ({ records }) =>
  newsOf(records, "message").map(({ fact, ref }) => ({
    finding: { type: "remark", text: fact.text },
    records: [ref],
    clearedBy: "no-data",
  }));
