export interface NameParts {
  last: string;
  first: string;
  middle: string;
}

/** Which name comes first where no comma shows it. Stored in mappings: only add to them. */
export const NAME_ORDERS = ["last-first", "first-last"] as const;
export type NameOrder = (typeof NAME_ORDERS)[number];

const TITLE = /^(?:mr|mrs|ms|miss|dr)\.?$/i;
const SUFFIX = /^(?:jr|sr|ii|iii|iv|2nd|3rd|4th)\.?$/i;
const INITIAL = /^\p{L}\.?$/u;

/** Words that belong to the surname after them. */
const PARTICLE =
  /^(?:al|bin|da|das|de|del|dela|della|den|der|di|dos|du|el|ibn|la|las|le|los|mac|mc|san|santa|st\.?|ten|ter|van|von)$/i;

/** Particles that are also common surnames by themselves. */
const ALSO_A_SURNAME = /^(?:das|du|le)$/i;

function wordsOf(text: string): string[] {
  return text.split(/\s+/).filter(Boolean);
}

/** The first word is a name, whatever it looks like. */
function withoutSuffixes(words: readonly string[]): string[] {
  return words.filter((word, at) => at === 0 || !SUFFIX.test(word));
}

/** V is "the fifth" only after a surname. After a first name it is an initial. */
function withoutFifth(words: readonly string[], fewestLeft: number): readonly string[] {
  return words.length > fewestLeft && /^v$/i.test(words.at(-1)!) ? words.slice(0, -1) : words;
}

function partsOf(surname: readonly string[], given: readonly string[]): NameParts {
  const [first = "", ...middle] = given;
  return { last: surname.join(" "), first, middle: middle.join(" ") };
}

function surnameLast(all: readonly string[]): NameParts {
  const words = withoutFifth(all.length > 2 && TITLE.test(all[0]!) ? all.slice(1) : all, 2);
  let start = words.length - 1;
  // The first word is the first name even when it could be a particle, as in Al Smith.
  while (start > 1 && PARTICLE.test(words[start - 1]!)) start--;
  return partsOf(words.slice(start), words.slice(0, start));
}

function surnameFirst(words: readonly string[]): NameParts {
  const firstName = words.findIndex((word) => !PARTICLE.test(word)) + 1;
  const hasParticles =
    firstName > 1 && !ALSO_A_SURNAME.test(words[0]!) && !INITIAL.test(words[firstName] ?? "X");
  const length = hasParticles ? firstName : 1;
  return partsOf(words.slice(0, length), words.slice(length));
}

/**
 * Splits a full name. What stands before a comma is the last name; without one, `order` decides.
 * A suffix such as JR is left out, because the last names that other agencies match on have none.
 */
export function splitName(name: string, order: NameOrder): NameParts {
  const [before = [], ...after] = name
    .split(",")
    .map(wordsOf)
    .filter((words, at) => at === 0 || !SUFFIX.test(words.join(" ")));
  const words = withoutSuffixes(before);
  if (after.length > 0) return partsOf(withoutFifth(words, 1), withoutSuffixes(after.flat()));
  return order === "first-last" ? surnameLast(words) : surnameFirst(words);
}
