import { maskSsns } from "@/lib/core/values/ssn";

const UNFINISHED = /^[.~]|(\.(tmp|temp|part|partial|filepart|crdownload|writing|lock)|~)$/i;

/** `*` stands for any text and `?` for one character. Names that mark a file as unfinished never fit. */
export function fitsPattern(name: string, pattern: string): boolean {
  const source = pattern
    .replace(/[.+^${}()|[\]\\]/g, "\\$&")
    .replaceAll("?", ".")
    .replaceAll("*", ".*");
  return !UNFINISHED.test(name) && new RegExp(`^${source}$`, "is").test(name);
}

export function unfinishedName(name: string): string {
  return `.${name}.part`;
}

export function shownName(name: string): string {
  return maskSsns(name.replace(/\p{Cc}/gu, " "));
}
