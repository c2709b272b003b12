// Rules for what SSA reports besides amounts.

import { firstDayOf } from "@/lib/core/values/day";
import { claimsOn, isOutOfDate } from "./claims";
import { activeIn } from "./client";
import { newsOfTheLiving } from "./compare-benefits";
import { type RecordRef, evidenceOf, newsOf, refsOf } from "./facts";
import type { ReviewFinding } from "./findings/review";
import { casesConcerned } from "./place-alert";
import type { Comparison, Rule } from "./rule";

function review(
  finding: Omit<ReviewFinding, "type">,
  news: readonly { ref: RecordRef }[],
): Comparison[] {
  if (news.length === 0) return [];
  return [{ finding: { type: "review", ...finding }, records: refsOf(news), clearedBy: null }];
}

export const compareBackPay: Rule = (situation) => {
  if (newsOf(situation.records, "back-pay").length === 0) return [];
  const payments = evidenceOf(newsOfTheLiving(situation), "back-pay");
  const news = payments.filter(({ fact }) => fact.amount >= situation.policy.backPay);
  const { amount, month } = news.at(-1)?.fact ?? {};
  return review({ reason: "back-pay", amount, month }, news);
};

export const compareWithheldConfinement: Rule = ({ records }) =>
  review({ reason: "confinement-withheld" }, newsOf(records, "confinement-withheld"));

/** A report of death is the greater matter, and raises its own alert. */
export const compareCitizenship: Rule = (situation) => {
  const latest = evidenceOf(situation.records, "citizenship").at(-1);
  if (!latest?.isNews || !newsOfTheLiving(situation).some(({ ref }) => ref === latest.ref))
    return [];
  const cases = casesConcerned({ type: "citizenship" }, situation.client.cases);
  const compared = { finding: { type: "citizenship" } as const, records: [latest.ref], cases };
  if (!latest.fact.supported) return [{ ...compared, clearedBy: null }];
  const finding = { ...compared.finding, settledBy: "SSA's records now support U.S. citizenship" };
  return [{ ...compared, finding, clearedBy: "agrees", onlyAmends: true }];
};

/** BENDEX gives no SSI amount, so for a TANF member it is asked for, unless it is known already. */
export const compareSsiFlag: Rule = ({ client, records }) => {
  const flag = newsOf(records, "ssi-flag").at(-1);
  if (!flag || activeIn(client.cases, "TANF").length === 0) return [];
  const began = flag.fact.since ? firstDayOf(flag.fact.since) : flag.asOf;
  const known = claimsOn(records, "ssi").some(
    (claim) => !isOutOfDate(claim, flag.asOf) && (claim.fact.pay === "paid" || claim.asOf >= began),
  );
  if (known) return [];
  const finding = { type: "remark", text: "BENDEX shows SSI for a member of a TANF case" } as const;
  const asks = [{ kind: "title-xvi", claim: null } as const];
  return [{ finding, records: [flag.ref], clearedBy: "no-data", onlyAmends: true, asks }];
};
