import { randomUUID } from "node:crypto";
import { type Actor, operator } from "@/lib/access/actor";
import { loadActor } from "@/lib/access/load-actor";
import { DEMO_PASSWORD, DEMO_SIGN_INS } from "@/lib/access/sign-in/demo-sign-ins";
import { hashPassword } from "@/lib/access/sign-in/passwords";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { addUser } from "@/lib/admin/users/add-user";
import type { UserInput } from "@/lib/admin/users/user-input";
import { SNAP_SETTINGS } from "@/lib/entry/training/population/benefits";
import { db } from "@/lib/platform/database";
import { ADMIN, AGENCY, TEAMS, WORKERS } from "../staff";
import { authorizeTaxData } from "./authorize-tax-data";

export type Actors = (username: string) => Actor;

const ACCOUNTS: readonly UserInput[] = [
  ...DEMO_SIGN_INS.filter(({ role }) => role !== "worker" && role !== "supervisor").map(
    ({ username, name, role }) => ({ username, name, roles: [role] }),
  ),
  ...TEAMS.map(({ supervisor, office, unit }) => ({
    ...supervisor,
    roles: ["supervisor"],
    office,
    unit,
  })),
  ...WORKERS.filter((worker) => !worker.expected).map(
    ({ username, name, team: { office, unit } }) => {
      return { username, name, roles: ["worker"], office, unit };
    },
  ),
];

/** Everyone has used their link. Only the published sign-ins have a password that anyone knows. */
async function setPasswords(): Promise<void> {
  const [known, unknown] = await Promise.all([
    hashPassword(DEMO_PASSWORD),
    hashPassword(randomUUID()),
  ]);
  const published = { username: { in: DEMO_SIGN_INS.map(({ username }) => username) } };
  await db().user.updateMany({ data: { passwordHash: unknown } });
  await db().user.updateMany({ where: published, data: { passwordHash: known } });
  await db().invitation.deleteMany();
}

/** Makes the staff's accounts and the agency's settings. */
export async function setUpAgency(): Promise<Actors> {
  const actors = new Map<string, Actor>();
  for (const account of ACCOUNTS) {
    await addUser(actors.get(ADMIN) ?? operator("system", "training"), account);
    actors.set(account.username, (await loadActor(account.username))!);
  }
  await setPasswords();
  await changePolicy(actors.get(ADMIN)!, {
    agencyName: AGENCY.name,
    ...AGENCY.letterhead,
    state: AGENCY.state,
    countyCode: "24",
    profile: "federal",
    federalTaxData: "on",
    eligibilityLink: "https://eligibility.example/cases/{case}",
    ...SNAP_SETTINGS,
  });
  for (const actor of await authorizeTaxData()) actors.set(actor.username, actor);
  return (username) => actors.get(username)!;
}
