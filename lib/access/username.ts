export const USERNAME_RULE = "at most 64 letters, digits and . _ - @";

/** The form in which a user name is stored and compared. Null when it is not acceptable. */
export function normalizeUsername(text: string): string | null {
  const trimmed = text.trim();
  return /^[A-Za-z0-9._@-]{1,64}$/.test(trimmed) ? trimmed.toLowerCase() : null;
}
