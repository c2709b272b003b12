// How a full income file changes one person's stored income. It never erases the past.
import { type Day, addDays, firstDayOf, monthOf, overlaps } from "@/lib/core/values/day";
import type { BudgetedIncome } from "./client";
import { samePayer } from "./payers";
import { endOf } from "./spells";

export type DatedIncome = BudgetedIncome & { start: Day };

export interface IncomeChanges<Stored, Given> {
  added: Given[];
  /** Rows that a new one corrects, or that were dropped before they began. */
  removed: Stored[];
  ended: { row: Stored; end: Day }[];
  /** Some income stops only because the file leaves it out. */
  dropped: boolean;
}

function isSame(a: DatedIncome, b: DatedIncome): boolean {
  const keys = ["type", "payer", "payerId", "monthlyAmount", "start", "end"] as const;
  return keys.every((key) => a[key] === b[key]);
}

/** A payer that is renamed, or named for the first time, is still one income. */
function isSameIncome(stored: DatedIncome, given: DatedIncome): boolean {
  if (stored.type !== given.type) return false;
  if (samePayer(stored, given)) return true;
  const unnamed = [stored, given].some(({ payer, payerId }) => !payer && !payerId);
  return stored.start === given.start && (unnamed || stored.monthlyAmount === given.monthlyAmount);
}

/** Takes the rows that both sides have out of both, one for one. */
function withoutUnchanged<S extends DatedIncome, G extends DatedIncome>(
  stored: readonly S[],
  given: readonly G[],
): { lacked: S[]; added: G[] } {
  const added = [...given];
  const lacked = stored.filter((row) => {
    const at = added.findIndex((each) => isSame(each, row));
    if (at >= 0) added.splice(at, 1);
    return at < 0;
  });
  return { lacked, added };
}

/** Of two jobs that ran side by side, a new row follows the one with its own start, not both. */
function successorOf(
  row: DatedIncome,
  added: readonly DatedIncome[],
  lacked: readonly DatedIncome[],
): DatedIncome | undefined {
  const belongsElsewhere = (next: DatedIncome): boolean =>
    next.start !== row.start &&
    lacked.some(
      (other) => other.start === next.start && isSameIncome(other, next) && overlaps(other, row),
    );
  return added
    .filter((next) => isSameIncome(row, next) && overlaps(row, next) && !belongsElsewhere(next))
    .sort((a, b) => a.start.localeCompare(b.start))[0];
}

/** `complete` is false when a row that may be this person's was set aside. Nothing is then dropped. */
export function applyFullIncome<Stored extends DatedIncome, Given extends DatedIncome>(
  stored: readonly Stored[],
  given: readonly Given[],
  { receivedOn, complete }: { receivedOn: Day; complete: boolean },
): IncomeChanges<Stored, Given> {
  const { lacked, added } = withoutUnchanged(stored, given);
  const changes: IncomeChanges<Stored, Given> = { added, removed: [], ended: [], dropped: false };
  const endOfLastMonth = addDays(firstDayOf(monthOf(receivedOn)), -1);
  const wasSucceeded = (row: Stored): boolean =>
    given.some((next) => isSameIncome(row, next) && addDays(next.start, -1) === row.end);

  for (const row of lacked) {
    const successor = successorOf(row, added, lacked);
    const drops = !successor && complete && endOf(row) > endOfLastMonth && !wasSucceeded(row);
    if (!successor && !drops) continue;
    const end = successor ? addDays(successor.start, -1) : endOfLastMonth;
    if (end < row.start) changes.removed.push(row);
    else changes.ended.push({ row, end });
    changes.dropped ||= drops;
  }
  return changes;
}
