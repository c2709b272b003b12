/** "run-date" and "runDate" both read "Run date". */
export function nameInWords(name: string): string {
  const words = name.replace(/-|(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
