import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { day, text } from "@/lib/core/records/column-types";
import { readTable } from "@/lib/core/records/read-table";
import { Table, optional, required } from "@/lib/core/records/table";
import { yearOf } from "@/lib/core/values/day";
import { Refusal } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { createAccount } from "./add-user";
import type { UserInput } from "./user-input";

const MOST_USERS = 2000;
const FAULTS_SHOWN = 10;

const usersTable = new Table({
  name: "Users",
  columns: {
    username: required("User name", text(), ["login", "user id"]),
    name: required("Full name", text()),
    roles: required("Roles", text(), ["role"]),
    office: optional("Office", text()),
    unit: optional("Unit", text()),
    agreement_until: optional("Agreement through", day),
  },
});

export interface Invited {
  username: string;
  name: string;
  path: string;
}

async function readUsers(
  bytes: AsyncIterable<Uint8Array>,
  thisYear: number,
): Promise<{ line: number; faults: string[]; user: UserInput }[]> {
  const rows = [];
  for await (const batch of readTable(bytes, usersTable)) {
    for (const { line, cells, problem } of batch) {
      const { values, problems } = usersTable.read(cells, { thisYear });
      const roles = cells.roles?.toLowerCase().match(/[^\s,;/|]+/g) ?? [];
      const faults = (problem ? [problem] : problems).map(({ message }) => message);
      rows.push({
        line,
        faults,
        user: { ...values, roles, agreementUntil: values.agreement_until },
      });
    }
    if (rows.length > MOST_USERS)
      throw new Refusal(`One file can add at most ${MOST_USERS} users.`);
  }
  if (rows.length === 0) throw new Refusal("The file has no users.");
  return rows;
}

/** Adds every user in a table, or none. */
export async function importUsers(
  actor: Actor,
  bytes: AsyncIterable<Uint8Array>,
): Promise<Invited[]> {
  requirePermission(actor, "users.manage");
  const { today } = await loadPolicyAndDate();
  const rows = await readUsers(bytes, yearOf(today));
  return withAudit(actor, async (tx, audit) => {
    const invited: Invited[] = [];
    for (const { user, faults } of rows.filter((row) => row.faults.length === 0)) {
      try {
        const path = await createAccount(tx, audit, user, today);
        invited.push({ username: user.username.toLowerCase(), name: user.name, path });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        faults.push(error.message);
      }
    }
    const faults = rows.flatMap(({ line, faults }) =>
      faults.map((fault) => `Line ${line}: ${fault}`),
    );
    if (faults.length === 0) return invited;
    const more =
      faults.length > FAULTS_SHOWN ? [`There are ${faults.length - FAULTS_SHOWN} more.`] : [];
    throw new Refusal(["Nobody was added.", ...faults.slice(0, FAULTS_SHOWN), ...more].join(" "));
  });
}
