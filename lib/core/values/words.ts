const list = new Intl.ListFormat("en-US", { type: "conjunction" });

/** "Ohio, Iowa, and Utah" */
export function listInWords(items: readonly string[]): string {
  return list.format(items);
}

/** "1 day", "1,200 days" */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? one : many}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
