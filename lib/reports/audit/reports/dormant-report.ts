import { describeRoles } from "@/lib/access/role-words";
import type { Role } from "@/lib/access/roles";
import { countOf } from "@/lib/core/values/words";
import { pool } from "@/lib/platform/database";
import type { AuditReport } from "./report";

interface Account {
  username: string;
  name: string;
  roles: Role[];
  signedIn: Date | null;
  idle: number | null;
}

export const dormantReport: AuditReport = {
  title: "Dormant accounts",
  permission: "audit.view",
  dated: false,
  columns: ["Who", "Roles", "Last sign-in", "Days unused"],
  describe: ({ dormantDays }) =>
    `Active accounts with no sign-in for ${countOf(dormantDays, "day")} or more.`,
  async *rows({ policy, today }) {
    // An account that was never used counts from the day it was made.
    const { rows } = await pool().query<Account>(
      `SELECT * FROM (
         SELECT username, name, roles::text[], last_sign_in_at AS "signedIn",
                $1::date - (coalesce(last_sign_in_at, (
                  SELECT max(at) FROM audit_entry
                  WHERE action = 'user.added' AND detail->>'user' = username
                )) AT TIME ZONE $2)::date AS idle
         FROM app_user WHERE status = 'active'
       ) AS account WHERE idle IS NULL OR idle >= $3 ORDER BY idle DESC, name`,
      [today, policy.timeZone, policy.dormantDays],
    );
    yield rows.map(({ username, name, roles, signedIn, idle }) => [
      { username, name },
      describeRoles(roles),
      signedIn ?? "Never",
      idle,
    ]);
  },
};
