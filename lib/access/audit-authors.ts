import { db } from "@/lib/platform/database";

export interface Author {
  username: string;
  name: string;
}

/** Authors who are not users, by what comes before the colon in their name. */
const OTHER_AUTHORS: Readonly<Record<string, string>> = {
  command: "Command line",
  system: "Matchdesk",
  visitor: "Unknown user name",
};

/** The name of an author who has no account. */
export function otherAuthor(username: string): string {
  return OTHER_AUTHORS[username.replace(/:.*/s, "")] ?? username.replace(/^token:/, "API token ");
}

/** Everyone who has an entry in the log, by name. */
export async function listAuthors(): Promise<Author[]> {
  // Hops along the index from one author to the next. DISTINCT would read years of entries.
  const rows = await db().$queryRaw<{ username: string; name: string | null }[]>`
    WITH RECURSIVE author AS (
      SELECT min(actor) AS username FROM audit_entry
      UNION ALL
      SELECT (SELECT min(actor) FROM audit_entry WHERE actor > author.username)
      FROM author WHERE username IS NOT NULL
    )
    SELECT username, name FROM author LEFT JOIN app_user USING (username)
    WHERE username IS NOT NULL`;
  return rows
    .map(({ username, name }) => ({ username, name: name ?? otherAuthor(username) }))
    .toSorted((a, b) => a.name.localeCompare(b.name));
}

/** Gives the name that goes with any user name in the log. */
export function authorAmong(authors: readonly Author[]): (username: string) => Author {
  const known = new Map(authors.map((author) => [author.username, author]));
  return (username) => known.get(username) ?? { username, name: username };
}
