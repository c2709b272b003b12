import { distinct } from "@/lib/core/values/collections";
import { db } from "@/lib/platform/database";

/** A user name with no account (a command, a feed) is given back as it is, or as null with `onlyStaff`. */
export type NameOf = (username: string | null, options?: { onlyStaff: boolean }) => string | null;

/** Looks the user names up once, and gives a function from any of them to the person's name. */
export async function staffNames(usernames: readonly (string | null)[]): Promise<NameOf> {
  const asked = distinct(usernames.filter((username) => username !== null));
  const query = { where: { username: { in: asked } }, select: { username: true, name: true } };
  const staff = asked.length > 0 ? await db().user.findMany(query) : [];
  const names = new Map(staff.map(({ username, name }) => [username, name]));
  return (username, options) =>
    username && (names.get(username) ?? (options?.onlyStaff ? null : username));
}
