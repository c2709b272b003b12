import { foldName } from "@/lib/core/rules/names/names";

/** Parts the last, first and middle name in a person's search name. */
export const NAME_SEPARATOR = ",";

/** A name's words without accents or punctuation. One in another script stays as it is. */
export function searchWords(name: string): string[] {
  return name
    .split(/[\s\p{Pd}.,/]+/u)
    .map((word) => foldName(word) || word.toUpperCase().replace(/\P{L}/gu, ""))
    .filter(Boolean);
}

/** "De la Cruz" is " DELACRUZ LA CRUZ": each way of starting to type it follows a space. */
export function searchPart(name: string): string {
  if (/^[a-z]+$/i.test(name)) return ` ${name.toUpperCase()}`;
  const words = searchWords(name);
  return ["", words.join(""), ...words.slice(1)].join(" ");
}

export function searchName(...lastFirstMiddle: (string | null)[]): string {
  return lastFirstMiddle.map((name) => (name ? searchPart(name) : "")).join(NAME_SEPARATOR);
}
