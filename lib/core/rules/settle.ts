import type { OutdatedBy } from "./alert-state";
import { type Finding, figuresOf, sameMatter, typeOf } from "./findings";
import type { Comparison } from "./rule";
import type { ClearingRule } from "./vocabulary";

const SAY_NOTHING_NEW: readonly (ClearingRule | null)[] = ["superseded", "no-data", "repeat"];

export interface ExistingAlert {
  closed: boolean;
  outdatedBy?: OutdatedBy | null;
  finding: Finding;
}

interface Join<A> {
  alert: A;
  finding: Finding;
  changed: boolean;
  /** What the source says has changed, so an earlier verification no longer covers it. */
  unverifies?: boolean;
}

export interface Settlement<A> {
  /** Set when the result needs no alert of its own. */
  clearedBy: ClearingRule | null;
  /** The alerts on which the result is news. */
  joins: Join<A>[];
}

type News = Pick<Comparison, "finding" | "clearedBy">;

function standingOf(finding: Finding): string {
  return [finding.leadBecause, finding.settledBy, typeOf(finding).kind(finding)].join();
}

function join<A extends ExistingAlert>(alert: A, { finding: news, clearedBy }: News): Join<A> | [] {
  const [type, current] = [typeOf(news), alert.finding];
  // Nothing that was matched on the old SSN may be carried over.
  if (alert.outdatedBy === "ssn-corrected") {
    if (news.settledBy) return [];
    const unverifies = !type.repeats(news, current);
    return { alert, changed: true, unverifies, finding: news };
  }
  const amended = clearedBy && type.amend?.(current, news);
  const next = amended ?? news;
  const isNews = !type.repeats(next, current);
  const changed = isNews || standingOf(next) !== standingOf(current);
  if (amended && !changed) return [];
  const joined = amended ?? type.join?.(current, news) ?? news;
  // A running amount rests on its present records alone, and anything else on all that it has had.
  const namedAs = joined.namedAs ?? (type.running ? undefined : current.namedAs);
  const [before, after] = [current, joined].map((each) => figuresOf(each).sourceAmount);
  const unverifies = after === null ? isNews && !clearedBy : after !== before;
  return {
    alert,
    changed,
    unverifies,
    finding: { ...joined, namedAs, caseThen: current.caseThen },
  };
}

/**
 * One matter, one alert. `alerts` are the subject's, oldest first. A result that neither is
 * cleared nor joins an alert opens a new one.
 */
export function settle<A extends ExistingAlert>(news: News, alerts: readonly A[]): Settlement<A> {
  const { finding, clearedBy } = news;
  if (SAY_NOTHING_NEW.includes(clearedBy)) return { clearedBy, joins: [] };
  const type = typeOf(finding);
  const onMatter = alerts.filter((alert) => sameMatter(alert.finding, finding));
  // A retraction reaches even closed alerts, because someone may have been cut off over them.
  const withdrawn = type.reliability(finding) === "withdrawn";
  const reached = withdrawn ? onMatter : onMatter.filter((alert) => !alert.closed).slice(0, 1);
  if (clearedBy || reached.length > 0) {
    return { clearedBy, joins: reached.flatMap((alert) => join(alert, news)) };
  }

  const worked = type.running ? onMatter.slice(-1) : onMatter;
  const repeat = worked.some((alert) => type.repeats(finding, alert.finding));
  return { clearedBy: repeat ? "repeat" : null, joins: [] };
}
