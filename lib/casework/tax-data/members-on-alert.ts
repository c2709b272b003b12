import type { Tx } from "@/lib/platform/database";

/**
 * Whom the audit log names for a restricted alert: everyone on its cases. Naming only those with
 * tax data would tell an auditor who they are.
 */
export async function membersOnAlert(tx: Tx, alertId: number): Promise<number[]> {
  const members = await tx.membership.findMany({
    where: { case: { alerts: { some: { alertId } } } },
    select: { personId: true },
    orderBy: { personId: "asc" },
  });
  return members.map((member) => member.personId);
}
