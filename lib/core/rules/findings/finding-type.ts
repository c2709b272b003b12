import type { DispositionCode } from "@/lib/core/rules/dispositions";
import type { NamedFact } from "@/lib/core/rules/facts";
import type { IncomeType } from "@/lib/core/rules/income-types";
import type { Policy } from "@/lib/core/settings/settings";
import type { Day } from "@/lib/core/values/day";
import type { Keys } from "@/lib/core/values/keyed-list";
import type { Cents } from "@/lib/core/values/money";
import type { Client } from "../client";
import type { AlertKind } from "../vocabulary";

export interface Figures {
  incomeType: IncomeType | null;
  sourceAmount: Cents | null;
  caseAmount: Cents | null;
}

/** One line of the table that sets the source beside the case. */
export interface SideBySideRow {
  label: string;
  source: string | null;
  case: string | null;
  differs?: boolean;
  /** A part of the line above it. */
  detail?: boolean;
}

/**
 * What the law lets a worker do with it. `verified` may be acted on as received; a `lead` must be
 * verified first; `notice-first` is a lead that also needs a notice of match results; and a
 * `withdrawn` report supports nothing.
 */
export type Reliability = "verified" | "lead" | "notice-first" | "withdrawn";

/** The case as it is now, which may differ from when the finding was made. */
export interface CaseNow {
  /** The alert's person. For an alert about a whole case, the first member that it names. */
  client: Client;
  /** For an alert about a whole case: every member, each with that case alone. */
  household?: Client[];
  policy: Policy;
  today: Day;
}

/** What any finding may carry besides its own fields. */
export interface Remarks {
  /** The case's side on the day that the alert was raised. */
  caseThen?: Partial<Client>;
  /** Why it is only a lead, though its source is otherwise verified on receipt. Whole sentences. */
  leadBecause?: string[];
  /** How its records name the person, where the case does otherwise. */
  namedAs?: Pick<NamedFact, "name" | "dob">[];
  /** The later news that has settled the question. */
  settledBy?: string;
}

/** All that the product needs to know about one type of finding. */
export interface FindingType<F> {
  kind(finding: F): AlertKind;
  /** A person has at most one unfinished alert on each matter. */
  matter(finding: F): string;
  /** Tells matters of the same name apart, where a name cannot (employers). */
  sameMatter?(a: F, b: F): boolean;
  /** Goes with `sameMatter`: findings on the same matter have a key in common. */
  keys?(finding: F): Keys;
  /** Whether `later` says nothing that `earlier` did not. */
  repeats(later: F, earlier: F): boolean;
  /** The matter is a state that comes and goes, so only the last closed alert can be repeated. */
  running?: boolean;
  /** What an unfinished alert says after news. By default, the news. */
  join?(current: F, news: F): F;
  /** Takes the place of `join` for news that was cleared: it may correct an alert, but adds nothing. Null leaves it to `join`. */
  amend?(current: F, news: F): F | null;
  /** The members whom a finding about a whole case names. */
  people?(finding: F): number[];
  /** The case numbers in its words, which are not masked even when they have nine digits. */
  caseNumbers?(finding: F): string[];
  figures?(finding: F): Figures;
  reliability(finding: F): Reliability;
  /** When the reported thing happened, for the age of a lead. */
  happenedOn?(finding: F): Day | null;
  caseAgrees?(finding: F, now: CaseNow): boolean;
  /** The disposition to offer once the case agrees, where that is not "already reported". */
  whenAgreed?: DispositionCode;
  /** It must be worked in the same way when nobody is on aid any more. */
  outlivesCase?: boolean;
  /** Its own clock, where that is shorter than the action clock. */
  dueInDays?(finding: F, policy: Policy): number | null;
  /** What `sides` reads of the person, which is kept with the alert because the case will change. */
  remembers?(client: Client): Partial<Client>;

  /** The queue's one line. */
  summary(finding: F): string;
  /** What differs and by how much, in a sentence. */
  sentence(finding: F, name: string): string;
  sides(finding: F, now: CaseNow): SideBySideRow[];
  /** What to do next. */
  advice(finding: F): string;
}
