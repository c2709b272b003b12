import { FIRST_YEAR } from "@/lib/core/exchanges/quarters/layout";
import { ADULT_AGE } from "@/lib/core/rules/client";
import { type Day, addDays, makeDay, yearOf } from "@/lib/core/values/day";
import { formatQuarter, quarterOf } from "@/lib/core/values/quarter";
import type { QuarterSpan, Relationship } from "./vocabulary";

/** The quarters of one earner that can count for the person. */
export interface Window {
  span: QuarterSpan | null;
  rule: string;
  /** Why a quarter before or after the span does not count. */
  before: string;
  after: string;
}

const EARLIEST = `${FIRST_YEAR}Q1`;

function lastDayAsChild(dob: Day): Day {
  const year = yearOf(dob) + ADULT_AGE;
  const birthday = makeDay(year, Number(dob.slice(5, 7)), Number(dob.slice(8)));
  return addDays(birthday ?? `${year}-03-01`, -1);
}

function none(why: string): Window {
  return { span: null, rule: `None can count. ${why}.`, before: why, after: why };
}

function between(first: Day | null, last: Day, why: Pick<Window, "before" | "after">): Window {
  const span = { from: first ? quarterOf(first) : EARLIEST, to: quarterOf(last) };
  const start = first ? ` from ${formatQuarter(span.from)}` : "";
  return { span, rule: `Quarters${start} through ${formatQuarter(span.to)} can count.`, ...why };
}

/** 7 CFR 273.4(a)(6)(ii). The quarters in which a relationship begins and ends both count. */
export function windowOf(relationship: Relationship | null, dob: Day, today: Day): Window {
  const future = { before: "", after: "The quarter has not begun" };
  if (!relationship) return between(null, today, future);
  const { relation, marriedOn, divorced, diedOn } = relationship;
  const childhoodEnd = lastDayAsChild(dob);
  const [last, after] = [
    [today, future.after],
    ...(relation === "spouse" ? [] : [[childhoodEnd, "After the person turned 18"]]),
    ...(diedOn && relation !== "parent" ? [[diedOn, `After the ${relation}'s death`]] : []),
  ].sort()[0] as [Day, string];

  if (relation === "parent") return between(null, last, { before: "", after });
  if (divorced) return none("The marriage ended in divorce");
  if (marriedOn === null || marriedOn > last) {
    return none(marriedOn ? "The marriage began after the person turned 18" : "No day of marriage");
  }
  return relation === "stepparent" && dob > marriedOn
    ? between(dob, last, { before: "Before the person was born", after })
    : between(marriedOn, last, { before: "Before the marriage", after });
}
