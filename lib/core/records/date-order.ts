/** What a date in figures, with its year last, shows about the order of its day and month. */
export type DateOrder = "month-first" | "day-first" | "either";

const SEPARATED = /^(?:[a-z]+\.?,? +)?(\d\d?)[-/.](\d\d?)[-/.](?:\d{4}|\d\d)(?!\d)/i;
const RUN_TOGETHER = /^(\d\d)(\d\d)(?:19|20)\d\d(?!\d)/;

const isMonth = (number: number): boolean => number >= 1 && number <= 12;
const isOnlyDay = (number: number): boolean => number > 12 && number <= 31;

/** Null when the order makes no difference, or the text is no such date. */
export function orderOf(text: string): DateOrder | null {
  const parts = SEPARATED.exec(text) ?? RUN_TOGETHER.exec(text);
  if (!parts) return null;
  const [first, second] = [Number(parts[1]), Number(parts[2])];
  if (isMonth(first) && isMonth(second)) return first === second ? null : "either";
  if (isMonth(first) && isOnlyDay(second)) return "month-first";
  return isOnlyDay(first) && isMonth(second) ? "day-first" : null;
}
