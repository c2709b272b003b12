import { type Actor, requirePermission } from "@/lib/access/actor";
import { type Audit, withAudit } from "@/lib/access/audit";
import { rolesAllow } from "@/lib/access/roles";
import { reassignAlerts } from "@/lib/caseload/reassign-alerts";
import { type Day, monthsLater } from "@/lib/core/values/day";
import { parseInput, refuseFields } from "@/lib/core/values/input";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import type { Tx } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { lock } from "@/lib/platform/locks";
import { createLink } from "./links";
import { type UserInput, placeNamed, userInput } from "./user-input";

/** Also for someone who so far is only named in the caseload. Gives the path of their link. */
export async function createAccount(
  tx: Tx,
  audit: Audit,
  input: UserInput,
  today: Day,
): Promise<string> {
  const wanted = parseInput(userInput, input);
  const { username, name, roles } = wanted;
  await lock(tx, "users");
  const existing = await tx.user.findUnique({ where: { username } });
  if (existing && existing.status !== "expected") {
    const holder = existing.status === "inactive" ? "A deactivated user" : "Another user";
    throw refuseFields({ username: `${holder} already has this user name.` });
  }

  const agreementUntil = toDbDate(wanted.agreementUntil ?? monthsLater(today, 12));
  const place = await placeNamed(tx, wanted);
  const account = { name, roles, status: "active" as const, agreementUntil, ...place };
  const user = await tx.user.upsert({
    where: { username },
    create: { username, ...account },
    update: account,
  });
  if (existing && !rolesAllow(roles, "alerts.work"))
    await reassignAlerts(tx, { worker: user.username }, today);
  audit("user.added", { user: username, roles, office: wanted.office, unit: user.unit });
  return createLink(tx, user.id);
}

/** Gives the path of the link with which the new user sets a password. */
export async function addUser(actor: Actor, input: UserInput): Promise<string> {
  requirePermission(actor, "users.manage");
  const { today } = await loadPolicyAndDate();
  return withAudit(actor, (tx, audit) => createAccount(tx, audit, input, today));
}
