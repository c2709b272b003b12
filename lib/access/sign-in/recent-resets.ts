import { staffNames } from "@/lib/access/staff-names";
import { now } from "@/lib/platform/clock";
import { db } from "@/lib/platform/database";
import { describeReset, resetEntries } from "./account-resets";
import { MINUTE_MS, type OpenSession, requireStep } from "./find-session";

const SHOWN_FOR_MS = 30 * 24 * 60 * MINUTE_MS;

interface Reset {
  at: Date;
  what: string;
  /** With the user name, because an admin can change their own name. */
  by: string;
}

/**
 * The latest resets of the user's own account, newest first. They cannot be dismissed, or whoever
 * took the account over would do that.
 */
export async function recentResets(session: OpenSession): Promise<Reset[]> {
  requireStep(session, "banner");
  const since = new Date(Number(now()) - SHOWN_FOR_MS);
  const entries = await db().auditEntry.findMany({
    where: { ...resetEntries(session.user.username), at: { gte: since } },
    orderBy: [{ at: "desc" }, { id: "desc" }],
  });
  const nameOf = await staffNames(entries.map(({ actor }) => actor));
  return entries.map(({ at, action, actor }) => ({
    at,
    what: describeReset(action),
    by: nameOf(actor) === actor ? actor : `${nameOf(actor)} (${actor})`,
  }));
}
