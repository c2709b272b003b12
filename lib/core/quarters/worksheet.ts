import { isComplete } from "@/lib/core/exchanges/quarters";
import { FIRST_YEAR } from "@/lib/core/exchanges/quarters/layout";
import type { Policy } from "@/lib/core/settings/settings";
import { distinct } from "@/lib/core/values/collections";
import { type Day, addDays } from "@/lib/core/values/day";
import { sum } from "@/lib/core/values/money";
import { type Quarter, quartersFrom } from "@/lib/core/values/quarter";
import { countOf, listInWords } from "@/lib/core/values/words";
import { type Credit, creditsOf } from "./credits";
import {
  type Earner,
  type EarnerTally,
  type JudgedQuarter,
  type Outcome,
  QUARTERS_NEEDED,
  type QuarterSpan,
  type Worksheet,
} from "./vocabulary";
import { type Window, windowOf } from "./window";

/** 8 U.S.C. 1645: a benefit costs a quarter only after 1996. */
const FIRST_QUARTER_AT_RISK = "1997Q1";

const EARLY_QUARTERS = quartersFrom(`${FIRST_YEAR}Q1`, "1950Q4");

function holds(span: QuarterSpan | null, quarter: Quarter): boolean {
  return span !== null && span.from <= quarter && quarter <= span.to;
}

/** A worker's latest entry about the quarter overrules our own records. */
function benefitIn({ benefits, entries }: Earner, quarter: Quarter): string | null {
  if (quarter < FIRST_QUARTER_AT_RISK) return null;
  const entry = entries.findLast(
    (each) => (each.type === "benefit" || each.type === "no-benefit") && holds(each, quarter),
  );
  if (entry) return entry.type === "benefit" ? "a means-tested benefit" : null;
  const names = distinct(benefits.filter((each) => holds(each, quarter)).map(({ name }) => name));
  return names.length > 0 ? listInWords(names) : null;
}

function judge(earner: Earner, window: Window, quarter: Quarter, credit: Credit): JudgedQuarter {
  const { span, before, after } = window;
  if (!holds(span, quarter)) {
    const why = span && quarter < span.from ? before : after;
    return { quarter, verdict: "outside", reason: `${credit.source}. ${why}` };
  }
  const benefit = benefitIn(earner, quarter);
  if (benefit) return { quarter, verdict: "benefit", reason: `${credit.source}. Had ${benefit}` };
  return {
    quarter,
    verdict: credit.questionable ? "questionable" : "counts",
    reason: credit.source,
  };
}

/** SSA does not say which quarters the range is for, so only those that must lie inside count. */
function earlyRange(
  { history }: Earner,
  { span }: Window,
  listed: JudgedQuarter[],
): EarnerTally["early"] {
  const unlisted = EARLY_QUARTERS.filter((each) => !listed.some(({ quarter }) => quarter === each));
  const inside = unlisted.filter((each) => holds(span, each)).length;
  const already = EARLY_QUARTERS.length - unlisted.length;
  const within = (count: number): number => Math.max(0, Math.min(inside, count - already));
  const counted = within((history?.early.minimum ?? 0) - (unlisted.length - inside));
  return { counted, questionable: Math.max(0, within(history?.early.maximum ?? 0) - counted) };
}

function cautionsAbout({ history, cautions }: Earner): string[] {
  const { ssn, verifiedSsn } = history?.request ?? {};
  const months = history?.early.railroadMonths;
  return [
    ...cautions,
    ssn && verifiedSsn && ssn !== verifiedSsn
      ? "SSA found this history under a corrected SSN. Check the number with the earner."
      : [],
    months
      ? `${countOf(months, "month")} of railroad work before 1947 may hold more quarters. Ask SSA if they are needed.`
      : [],
  ].flat();
}

function tally(earner: Earner, dob: Day, now: { policy: Policy; today: Day }): EarnerTally {
  const { name, relationship, history, hasSsn, entries } = earner;
  const window = windowOf(relationship, dob, now.today);
  const quarters = [...creditsOf(earner, now)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([quarter, credit]) => judge(earner, window, quarter, credit));
  const early = earlyRange(earner, window, quarters);
  const count = (verdict: string): number => quarters.filter((q) => q.verdict === verdict).length;
  const onPaper = entries.some(({ type }) => type === "credited" || type === "not-credited");
  const answered = onPaper || (history !== null && isComplete(history));
  return {
    name,
    relation: relationship?.relation ?? null,
    rule: window.rule,
    quarters,
    early,
    counted: count("counts") + early.counted,
    questionable: count("questionable") + early.questionable,
    awaited: window.span !== null && hasSsn && !answered,
    cautions: cautionsAbout(earner),
  };
}

/** The 40-quarters determination of Maryland's SVES manual, section X. */
export function workOut(
  earners: readonly Earner[],
  dob: Day,
  now: { policy: Policy; today: Day },
): Worksheet {
  const tallies = earners.map((earner) => tally(earner, dob, now));
  const counted = sum(tallies.map((each) => each.counted));
  const questionable = sum(tallies.map((each) => each.questionable));
  let answer: Outcome | null = tallies.some((each) => each.awaited) ? null : "not-met";
  if (counted + questionable >= QUARTERS_NEEDED) answer = "refer";
  if (counted >= QUARTERS_NEEDED) answer = "met";
  return { earners: tallies, counted, questionable, answer };
}

/** Short of 40, the person may always dispute SSA's record, which is a referral. */
export function outcomesAllowed({ answer }: Worksheet): Outcome[] {
  if (answer === "met") return ["met"];
  return answer === "not-met" ? ["not-met", "refer"] : ["refer"];
}

/** Ask for the histories again after 45 days, and telephone SSA after 60. */
export function followUpDays(referredOn: Day): { askAgainOn: Day; callOn: Day } {
  return { askAgainOn: addDays(referredOn, 45), callOn: addDays(referredOn, 60) };
}

/** Which of SSA's forms a referral needs. */
export function referralForms({ earners }: Worksheet): string[] {
  return earners.flatMap(({ name, quarters, early, awaited, relation }) => {
    const doubted = quarters.filter(({ verdict }) => verdict === "questionable");
    const old = early.questionable > 0 || doubted.some(({ quarter }) => quarter < "1978");
    const recent = doubted.some(({ quarter }) => quarter >= "1978");
    return [
      old ? `SSA-512, for the quarters of ${name} before 1978` : [],
      recent ? `SSA-7008, filled in by ${name} with proof of earnings, for 1978 or later` : [],
      awaited && relation ? `SSA-513, if ${name} does not consent to a query` : [],
    ].flat();
  });
}
