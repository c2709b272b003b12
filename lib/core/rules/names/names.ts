export interface Name {
  lastName: string | null;
  firstName: string | null;
}

/** Capitals that Unicode does not split into a plain letter and an accent. */
const PLAIN_SPELLINGS: Readonly<Record<string, string>> = {
  Æ: "AE",
  Ð: "D",
  Đ: "D",
  Ə: "A",
  Ħ: "H",
  Ł: "L",
  Ŋ: "N",
  Ø: "O",
  Œ: "OE",
  ẞ: "SS",
  Þ: "TH",
  Ŧ: "T",
};

/** The name in the letters A to Z, as federal files hold it: "Muñoz-Bjørn" is MUNOZBJORN. */
export function foldName(name: string): string {
  const capitals = name.toUpperCase();
  if (/^[A-Z]*$/.test(capitals)) return capitals;
  return capitals.normalize("NFKD").replace(/[^A-Z]/g, (other) => PLAIN_SPELLINGS[other] ?? "");
}

const SOUND_GROUPS = ["BFPV", "CGJKQSXZ", "DT", "L", "MN", "R"];
const DIGIT_OF = new Map(
  SOUND_GROUPS.flatMap((letters, index) => [...letters].map((letter) => [letter, index + 1])),
);
const LETTERS_CODED = 6;

export function wordsOf(name: string): string[] {
  return name
    .split(/[\s\p{Pd}.,/]+/u)
    .map(foldName)
    .filter(Boolean);
}

/** ST means Saint when it stands alone or no syllable starts that way: STCLAIR, but not STEVE. */
function spellOutPrefix(words: string[]): string {
  return words
    .join(" ")
    .replace(/^ST(?=E? |[^AEIOUYR])/, "SAINT")
    .replace(/^MC/, "MAC")
    .replaceAll(" ", "");
}

/**
 * SSA's Soundex (BENDEX Handbook 1.260), or "" for a name with no letters. Unlike the census
 * Soundex it spells out prefixes, and codes only six letters of a one-word name: WILLIAMS is W400.
 * A compound or prefixed name is read on until it gives three digits (rules 6 and 8).
 * SSA codes only the first half of a Spanish compound name. Spelling does not show which names
 * those are, so this codes any compound as one name and `surnamesAgree` tries each half as well.
 */
export function ssaSoundex(surname: string): string {
  const words = wordsOf(surname);
  const letters = spellOutPrefix(words);
  const [initial, ...rest] = words.length > 1 ? letters : letters.slice(0, LETTERS_CODED);
  if (!initial) return "";
  let code = initial;
  let previous = DIGIT_OF.get(initial);
  for (const letter of rest) {
    // A vowel or Y keeps two like consonants apart; H and W do not.
    if (letter === "H" || letter === "W") continue;
    const digit = DIGIT_OF.get(letter);
    if (digit && digit !== previous) code += digit;
    previous = digit;
  }
  return code.padEnd(4, "0").slice(0, 4);
}

const SUFFIX = /^(JR|SR|II|III|IV)$/;

/** Initials and joining words, which too many unrelated names share to show anything. */
const PARTICLE =
  /^(.|AL|BIN|DA|DAS|DE|DEL|DELA|DELLA|DEN|DER|DES|DI|DO|DOS|DU|EL|IBN|LA|LAS|LE|LOS|MAC|MC|SAINT|SAN|SANTA|ST|STE|TER|VAN|VON)$/;

function wordsWithoutSuffix(surname: string): string[] {
  return wordsOf(surname).filter((word, index) => index === 0 || !SUFFIX.test(word));
}

/** The codes of the whole surname and of each of its parts. */
function soundsOf(words: string[], separator: string): string[] {
  const parts = words.length > 1 ? words.filter((word) => !PARTICLE.test(word)) : [];
  return [words.join(separator), ...parts].map(ssaSoundex).filter(Boolean);
}

export function hasLetters(name: string | null): name is string {
  return name !== null && /\p{L}/u.test(name);
}

export function surnamesAgree(a: string, b: string): boolean {
  if (a === b) return true;
  const folded = foldName(a);
  if (folded !== "" && folded === foldName(b)) return true;
  const [wordsA, wordsB] = [wordsWithoutSuffix(a), wordsWithoutSuffix(b)];
  // A file may run a compound name into one word; the other name is then read the same way.
  const separator = wordsA.length > 1 && wordsB.length > 1 ? " " : "";
  const sounds = soundsOf(wordsA, separator);
  return soundsOf(wordsB, separator).some((sound) => sounds.includes(sound));
}
