/** A code table as a browser can have it. */
export interface DictionaryTable {
  id: number;
  name: string;
  citation: string;
  /** The exchanges that use it. */
  sources: string[];
  codes: [code: string, meaning: string][];
}

export interface Found {
  /** Tables that have the very code that was typed. */
  byCode: DictionaryTable[];
  byWords: DictionaryTable[];
}

/** Keys for families of codes: a range such as `010-650`, or a pattern such as `CF nnn`. */
const RANGE = /^(\w{3})-(\w{3})$/;
const PATTERN = /^(\w+) (?:nnn|MMYY)$/;

function squeeze(code: string): string {
  return code.replaceAll(" ", "").toUpperCase();
}

function shapeOf(code: string): string {
  return code.replace(/\d/g, "9").replace(/[A-Z]/g, "A");
}

function standsFor(key: string, code: string): boolean {
  const [, first, last] = RANGE.exec(key) ?? [];
  if (first && last && shapeOf(code) === shapeOf(first)) return first <= code && code <= last;
  const family = PATTERN.exec(key)?.[1];
  return family ? family === code.replace(/\d+$/, "") : squeeze(key) === code;
}

function wordsIn(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

function narrow(
  tables: readonly DictionaryTable[],
  keep: (code: string, meaning: string, table: DictionaryTable) => boolean,
): DictionaryTable[] {
  return tables
    .map((table) => ({ ...table, codes: table.codes.filter((entry) => keep(...entry, table)) }))
    .filter((table) => table.codes.length > 0);
}

export function searchCodes(tables: readonly DictionaryTable[], typed: string): Found {
  const asCode = squeeze(typed);
  const words = wordsIn(typed);
  const byCode = narrow(tables, (code) => standsFor(code, asCode));
  // One or two letters begin too many words to be worth listing.
  if (words.join("").length < 3) return { byCode, byWords: [] };
  const byWords = narrow(tables, (code, meaning, { name }) => {
    const known = wordsIn([code, meaning, name].join(" "));
    return (
      !standsFor(code, asCode) && words.every((word) => known.some((each) => each.startsWith(word)))
    );
  });
  return { byCode, byWords };
}
