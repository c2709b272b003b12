// A household has one benefit, so what a notice or an outcome says must count all its alerts.

import { type Finding, sameMatter } from "@/lib/core/rules/findings";
import { isAboutIncome, isFavorable } from "@/lib/core/rules/matched-income";
import type { SnapBudget } from "@/lib/core/snap/calculation";
import { type TwoBudgets, estimateOf } from "@/lib/core/snap/estimate";
import { type Cents, sum } from "@/lib/core/values/money";
import type { Stake } from "./stake";

interface Match {
  id: number;
  finding: Finding;
  personId: number | null;
}

/** Another alert of the same SNAP case, whose match the budget may not have yet. */
export interface Sibling extends Match {
  stake: Stake;
  /** `verified` and `lead` are still to be acted on. `settled` has its notice or its outcome. */
  standing: "lead" | "verified" | "settled";
  /** The change that was noticed or recorded for a settled one. Null when that cannot be relied on. */
  recorded: Cents | null;
}

export interface Together {
  alertIds: number[];
  /** Those that this alert's notice should cover too. */
  toCover: number[];
  /** The benefit once the settled alerts have had their effect. */
  paid: Cents | null;
  /** The budget with every match in it. Null when the matches may overlap, or the case has moved. */
  budgets: TwoBudgets | null;
}

type Part = "earned" | "unearned" | "size";

function shift({ stake: { before, after } }: Sibling, part: Part): number {
  return after[part] - before[part];
}

function movesBudget(sibling: Sibling): boolean {
  return (["earned", "unearned", "size"] as const).some((part) => shift(sibling, part) !== 0);
}

function isSameIncome(a: Match, b: Match): boolean {
  return (
    a.personId === b.personId && a.finding.type !== "household" && sameMatter(a.finding, b.finding)
  );
}

/** A later alert about the same income takes the place of an earlier one. */
function stillCurrent(own: Match, siblings: readonly Sibling[]): Sibling[] {
  return siblings.filter(
    (each) => ![own, ...siblings].some((other) => other.id > each.id && isSameIncome(each, other)),
  );
}

/** A job shows again in a quarter's wages, and a member who has gone takes their income along. */
function mayOverlap(a: Match, b: Match): boolean {
  const types = [a.finding.type, b.finding.type];
  const isOfMember = !isAboutIncome(a.finding) || !isAboutIncome(b.finding);
  if (types.includes("household")) return isOfMember || !types.includes("benefit");
  return (isOfMember && a.personId === b.personId) || isSameIncome(a, b);
}

function overlaps(own: Match, siblings: readonly Sibling[]): (sibling: Sibling) => boolean {
  return (sibling) =>
    [own, ...siblings].some((other) => other !== sibling && mayOverlap(sibling, other));
}

/** Null when no other alert that is verified or settled would move the budget. */
export function together(own: Match, stake: Stake, siblings: readonly Sibling[]): Together | null {
  const established = siblings.filter(({ standing }) => standing !== "lead");
  const counted = established.filter(movesBudget);
  const current = stillCurrent(own, established).filter(movesBudget);
  if (counted.length === 0 || !stake.estimate) return null;
  const settled = counted.filter(({ standing }) => standing === "settled");
  const moved = (part: Part): number =>
    Math.max(0, stake.after[part] + sum(current.map((each) => shift(each, part))));
  const after: SnapBudget = {
    ...stake.after,
    earned: moved("earned"),
    unearned: moved("unearned"),
    size: moved("size"),
  };
  const budgets = { before: stake.before, after, paid: stake.paid, standards: stake.standards };
  const isKnown = stake.paid !== null && settled.every(({ recorded }) => recorded !== null);
  const isSure =
    isKnown && !current.some(overlaps(own, current)) && estimateOf(budgets).basis === "budget";
  return {
    alertIds: counted.map(({ id }) => id),
    toCover: counted
      .filter(({ standing, finding }) => standing === "verified" && !isFavorable(finding))
      .map(({ id }) => id),
    paid: isKnown ? Math.max(0, stake.paid! + sum(settled.map(({ recorded }) => recorded!))) : null,
    budgets: isSure ? budgets : null,
  };
}

/** The monthly income that the household's other matches add, for the limit above which it had to report. */
export function incomeBesides(own: Match, siblings: readonly Sibling[]): Cents {
  const ofIncome = stillCurrent(own, siblings).filter(({ finding }) => isAboutIncome(finding));
  const isDoubtful = overlaps(own, ofIncome);
  return sum(
    ofIncome
      .filter((each) => !isDoubtful(each))
      .map((each) => shift(each, "earned") + shift(each, "unearned")),
  );
}
