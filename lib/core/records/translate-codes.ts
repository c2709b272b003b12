import { distinct, groupBy } from "@/lib/core/values/collections";
import { maskSsns } from "@/lib/core/values/ssn";
import { Invalid, type ValueKind } from "./value-type";

/** One of a state's own codes, and what Matchdesk calls it. `means` is empty for a blank. */
export interface Translation {
  code: string;
  means: string;
}

export const LONGEST_CODE = 60;

const BETWEEN_CODES = /[,;/|+&]/;

export function takesCodes(kind: ValueKind): boolean {
  return kind === "text" || kind === "code";
}

export function holdsSeveralCodes(columnKey: string): boolean {
  return columnKey === "programs";
}

/** Seven digits are enough, because a spreadsheet drops an SSN's leading zeros. */
export function couldBeSsn(text: string): boolean {
  return /\d{7}|\d{3}\D\d{2}\D\d{4}/.test(text) || maskSsns(text) !== text;
}

/** Whether a cell's codes may be quoted. A column in the wrong place can hold anything. */
export function canBeShown(cell: string): boolean {
  return cell.length <= LONGEST_CODE && !couldBeSsn(cell);
}

/** The form in which codes are compared: without case or padding. */
export function codeKey(code: string): string {
  return code.trim().replace(/\s+/g, " ").toUpperCase();
}

/** 01, 1 and 1.0 are all "1". Null for a code that is not a number. */
function asNumber(code: string): string | null {
  return /^0*(\d+)(?:\.0+)?$/.exec(code)?.[1] ?? null;
}

/** Turns the cells of one column from a state's codes into Matchdesk's values. */
export class CodeTranslator {
  private readonly byCode: ReadonlyMap<string, string>;
  private readonly byNumber: ReadonlyMap<string | null, Translation[]>;
  private readonly several: boolean;

  constructor(columnKey: string, translations: readonly Translation[]) {
    this.byCode = new Map(translations.map(({ code, means }) => [codeKey(code), means]));
    this.byNumber = groupBy(translations, ({ code }) => asNumber(code));
    this.several = holdsSeveralCodes(columnKey);
  }

  /** A code that is not listed is never passed on: the column might read it as something else. */
  translate(cell: string): string | Invalid {
    const meanings: string[] = [];
    for (const code of this.codesIn(cell)) {
      const [means, other] = this.meaningsOf(code);
      if (means === undefined || other !== undefined) {
        const named = canBeShown(cell) ? `the code "${code}", which` : "a code that";
        return new Invalid(
          means === undefined
            ? `has ${named} the mapping does not list`
            : `has ${named} fits more than one of the mapping's codes, apart from leading zeros`,
        );
      }
      if (means !== "") meanings.push(means);
    }
    return distinct(meanings).join(", ");
  }

  /** The cell's codes that have no one meaning. */
  unlisted(cell: string): string[] {
    return this.codesIn(cell).filter((code) => this.meaningsOf(code).length !== 1);
  }

  /** A listed code stays whole, even with a space or a slash in it. */
  private codesIn(cell: string): string[] {
    if (cell === "") return [];
    if (!this.several || this.byCode.has(codeKey(cell))) return [cell];
    const codes = cell
      .split(BETWEEN_CODES)
      .flatMap((part) => (this.byCode.has(codeKey(part)) ? part.trim() : part.split(" ")))
      .filter(Boolean);
    return codes.length > 0 ? codes : [cell];
  }

  private meaningsOf(code: string): string[] {
    const exact = this.byCode.get(codeKey(code));
    if (exact !== undefined) return [exact];
    const number = asNumber(code);
    const alike = number === null ? [] : (this.byNumber.get(number) ?? []);
    return distinct(alike.map(({ means }) => means));
  }
}
