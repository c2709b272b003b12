import {
  IN_EVERY_LETTER,
  LETTER_KINDS,
  type LetterKind,
  type Placeholder,
  type Wording,
} from "@/lib/core/rules/letter-kinds";
import type { Block, LetterContent } from "@/lib/core/rules/stored-letters";

/** A list, alone on its line, becomes bullets. */
export type Values = Partial<Record<Placeholder, string | string[]>>;

const PLACEHOLDER = /\{([^{}]*)\}/g;

const MARKS = [
  ["# ", "heading"],
  ["- ", "bullet"],
  ["___ ", "blank"],
] as const;

function fill(text: string, values: Values): string {
  const filled = text.replace(PLACEHOLDER, (_, name: Placeholder) =>
    [values[name] ?? ""].flat().join(" "),
  );
  // A name such as "Tern Bakery Inc." can end a sentence.
  return filled
    .replace(/(?<!\.)\.\.(?!\.)/g, ".")
    .normalize("NFC")
    .trim();
}

/** The marks are read before the values go in, so that nothing a user typed becomes one. */
function blocksOf(line: string, values: Values): Block[] {
  const list = values[/^\{(\w+)\}$/.exec(line)?.[1] as Placeholder];
  if (Array.isArray(list))
    return list.map((item) => ({ type: "bullet", text: fill("{remarks}", { remarks: item }) }));
  const [mark, type] =
    MARKS.find(([start]) => line.startsWith(start)) ?? (["", "paragraph"] as const);
  const text = fill(line.slice(mark.length), values);
  return text === "" ? [] : [{ type, text }];
}

export function fillWording(
  { title, body }: Wording,
  values: Values,
): Pick<LetterContent, "title" | "blocks"> {
  const lines = body.split(/\r?\n/).map((line) => line.trim());
  return { title: fill(title, values), blocks: lines.flatMap((line) => blocksOf(line, values)) };
}

export function placeholdersOf(kind: LetterKind): Placeholder[] {
  return [...LETTER_KINDS[kind].needs, ...LETTER_KINDS[kind].may, ...IN_EVERY_LETTER];
}

/** Why a wording will not do for its kind of letter. Null when it will. */
export function wordingFault(kind: LetterKind, { title, body }: Wording): string | null {
  const used = [...`${title}\n${body}`.matchAll(PLACEHOLDER)].map((match) => match[1]!);
  const unknown = used.find((name) => !placeholdersOf(kind).some((each) => each === name));
  if (unknown !== undefined) return `This letter cannot fill in {${unknown}}.`;
  const missing = LETTER_KINDS[kind].needs.find((name) => !used.includes(name));
  return missing ? `This letter must have {${missing}} in it.` : null;
}
