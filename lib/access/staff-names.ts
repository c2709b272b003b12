import { distinct } from "@/lib/core/values/collections";
import { db } from "@/lib/platform/database";

/** Looks the user names up once, and gives a function from any of them to the person's name. */
export async function staffNames(
  usernames: readonly (string | null)[],
): Promise<(username: string | null) => string | null> {
  const asked = distinct(usernames.filter((username) => username !== null));
  const query = { where: { username: { in: asked } }, select: { username: true, name: true } };
  const staff = asked.length > 0 ? await db().user.findMany(query) : [];
  const names = new Map(staff.map(({ username, name }) => [username, name]));
  return (username) => username && (names.get(username) ?? username);
}
