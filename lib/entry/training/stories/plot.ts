import type { DispositionCode } from "@/lib/core/rules/dispositions";
import type { Program } from "@/lib/core/rules/programs";
import type { Day } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import type { Calendar } from "../calendar";
import type { HouseholdKind } from "../population/household-kinds";
import type { Household, Person } from "../population/person";
import type { Random } from "../random";

export interface Scene {
  household: Household;
  head: Person;
  /** The week whose file brings the news. */
  week: number;
  calendar: Calendar;
  random: Random;
}

/** Whom an alert is about, and how it ends if a worker sees it through. */
export interface Matter {
  person: Person;
  /** Another member, who gets an alert that no step touches. */
  alsoAbout?: Person;
  receivedOn: Day;
  /** How a lead gets verified. A benefit needs nothing. */
  proof?: string;
  code: DispositionCode;
  /** How much the household's monthly income changed, for a disposition that has an amount. */
  incomeChange?: Cents;
  note: string | null;
  /** What the worker changes in the eligibility system. */
  updateCase?(day: Day): void;
}

/** Something that happens to a household. */
export interface Plot {
  kinds: readonly HouseholdKind[];
  programs?: Program[];
  /** Changes the truth and what the sources report. Null when there is nothing to work on. */
  happen(scene: Scene): Matter | null;
}
