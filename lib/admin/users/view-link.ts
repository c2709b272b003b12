import { db } from "@/lib/platform/database";
import { linkOwner } from "./links";

/** Whom a one-time link is for, or null for the first admin. Looking does not use it up. */
export async function viewLink(token: string): Promise<{ username: string; name: string } | null> {
  const user = await linkOwner(db(), token);
  return user && { username: user.username, name: user.name };
}
