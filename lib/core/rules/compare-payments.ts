import { distinct } from "@/lib/core/values/collections";
import { monthOf } from "@/lib/core/values/day";
import { budgeted } from "./client";
import { newsOf, refsOf } from "./facts";
import { type BenefitFinding, amountsAgree } from "./findings/benefit";
import type { Remarks } from "./findings/finding-type";
import { checksBehindRate, doubtsOfRate, monthlyRate, paymentsOf } from "./payments";
import type { Rule } from "./rule";

/** Unemployment and state disability, which come as single checks. */
export const comparePayments: Rule = ({ client, records, policy, receivedOn }) => {
  const news = newsOf(records, "payment");
  return distinct(news.map(({ fact }) => fact.income)).map((income) => {
    const payments = paymentsOf(records, income);
    const { amount, parts } = monthlyRate(payments, receivedOn, policy);
    const undated = newsOf(records, "message").filter(({ fact }) => fact.about === income);
    const month = monthOf(receivedOn);
    const caseAmount = budgeted(client.income, income, month);
    const leadBecause = amount > 0 ? doubtsOfRate(payments, receivedOn) : [];
    const finding: BenefitFinding & Remarks = {
      type: "benefit",
      income,
      month,
      sourceAmount: amount,
      caseAmount,
      parts: [...parts, ...undated.map(({ fact }) => ({ label: "Not counted", text: fact.text }))],
      ...(leadBecause.length > 0 && { leadBecause }),
    };
    return {
      finding,
      records: refsOf([
        ...news.filter(({ fact }) => fact.income === income),
        ...checksBehindRate(payments),
      ]),
      clearedBy: amountsAgree(finding, policy) ? "agrees" : null,
    };
  });
};
