import { foldName } from "@/lib/core/rules/names/names";

// Our text as the file can hold it. Reading uses this too, to tell a change from a mere cut.

const WIDTHS = { lastName: 15, firstName: 10, middleInitial: 1, city: 15, zip: 5 };
const ADDRESS_LINE = 21;

/** A last name is required, and one in another alphabet cannot be written. */
const NO_NAME = "UNKNOWN";

/** Capitals in ASCII, so that a record has as many bytes as characters. */
export function inCapitals(text: string | null): string {
  const folded = (text ?? "").replaceAll("’", "'").replace(/[^ -~]/gu, foldName);
  return folded.toUpperCase().replace(/ +/g, " ").trim();
}

export function written(field: keyof typeof WIDTHS, text: string | null): string {
  const cut = inCapitals(text).slice(0, WIDTHS[field]).trimEnd();
  return cut === "" && field === "lastName" ? NO_NAME : cut;
}

/** Broken between words, where there is a space to break at. */
export function addressLines(address: string | null): [string, string] {
  const whole = inCapitals(address);
  const space = `${whole} `.lastIndexOf(" ", ADDRESS_LINE);
  const end = space < 0 ? ADDRESS_LINE : space;
  return [whole.slice(0, end), whole.slice(end).trim().slice(0, ADDRESS_LINE).trimEnd()];
}

export function writtenAddress(address: string | null): string {
  return addressLines(address).join(" ").trim();
}
