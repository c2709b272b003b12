import { hash, verify } from "@node-rs/argon2";

/** Keyboards differ in how they write an accented letter. */
function canonical(password: string): string {
  return password.normalize("NFKC");
}

/** Argon2id, with a salt of its own. */
export function hashPassword(password: string): Promise<string> {
  return hash(canonical(password));
}

/** Does the same work when there is no hash, so that timing does not tell who has an account. */
export async function passwordMatches(stored: string | null, password: string): Promise<boolean> {
  if (stored !== null) return verify(stored, canonical(password));
  await hashPassword(password);
  return false;
}
