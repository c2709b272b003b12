const SEPARATORS = /[\s\p{Pd}]/gu;

/** What a spreadsheet makes of an SSN it took for a number. */
const AS_NUMBER = /^(\d{7,9})(?:\.0+)?$/;

/** Nine digits, grouped or not. Two more may follow, as a numeric claim suffix does. */
const SSN_SHAPE = /(?<!\d)\d{3}[ .\p{Pd}]?\d{2}[ .\p{Pd}]?(\d{4})(?=(?:\d{2})?(?!\d))/gu;

/** A ZIP+4 code, or an amount such as 12345.6789, has nine digits but not an SSN's groups. */
const FIVE_AND_FOUR = /^\d{5}[-.]\d{4}$/;

/** Nine digits, or null when the text cannot be an SSN. */
export function normalizeSsn(text: string): string | null {
  // Only a bare number loses its zeros: a short SSN with dashes has lost some other digit.
  const digits = AS_NUMBER.exec(text.trim())?.[1]?.padStart(9, "0") ?? text.replace(SEPARATORS, "");
  return /^\d{9}$/.test(digits) && digits !== "000000000" ? digits : null;
}

/** What people key in when a system demands an SSN and there is none. */
export const PLACEHOLDER_SSNS = [..."123456789"]
  .map((digit) => digit.repeat(9))
  .concat("123456789");

export function isPlaceholderSsn(ssn: string): boolean {
  return PLACEHOLDER_SSNS.includes(ssn);
}

/** SSA assigns no area 000, 666 or 900-999, no group 00 and no serial 0000. */
export function isNeverIssued(ssn: string): boolean {
  return /^(?:000|666|9|\d{3}00|\d{5}0000)/.test(ssn);
}

/** "900-12-3456" */
export function formatSsn(ssn: string): string {
  return `${ssn.slice(0, 3)}-${ssn.slice(3, 5)}-${ssn.slice(5)}`;
}

/** Hides all but the last four digits of everything in the text that is shaped like an SSN. */
export function maskSsns(text: string): string {
  return text.replace(SSN_SHAPE, (whole, lastFour: string) =>
    FIVE_AND_FOUR.test(whole) ? whole : `•••-••-${lastFour}`,
  );
}

/** The same, sparing case numbers. None can be the SSN of anyone on its case. */
export function maskSsnsExcept(text: string, caseNumbers: readonly string[]): string {
  const spared = caseNumbers.flatMap((number) => number.match(SSN_SHAPE) ?? []);
  return text.replace(SSN_SHAPE, (whole) => (spared.includes(whole) ? whole : maskSsns(whole)));
}
