/** Returns what to tell the user. */
export async function copyText(text: string): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
    return "Copied.";
  } catch {
    return "This browser would not copy it. Select the text and copy it yourself.";
  }
}
