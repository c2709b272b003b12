import { loadClients } from "@/lib/caseload/load-clients";
import { PROGRESS_COLUMNS } from "@/lib/caseload/save-check-row";
import { raiseAlerts } from "@/lib/casework/alerts/raise-alerts";
import type { ImmigrationFinding } from "@/lib/core/rules/findings/immigration";
import { isActive } from "@/lib/core/rules/programs";
import { lapseDays } from "@/lib/core/rules/save/steps";
import type { SaveProgress } from "@/lib/core/rules/save/vocabulary";
import type { Day } from "@/lib/core/values/day";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db, inRawTransaction } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { lock } from "@/lib/platform/locks";

type Lapsed = SaveProgress & { checkId: number; personId: number };

function findingOf(lapsed: Lapsed, today: Day): ImmigrationFinding {
  const { checkId, step, state, dueOn, periodEndsOn } = lapsed;
  return {
    type: "immigration",
    checkId,
    overdue: dueOn !== null && dueOn < today ? { step, state, dueOn } : null,
    periodEndedOn: periodEndsOn !== null && periodEndsOn < today ? periodEndsOn : null,
  };
}

/** Raises an alert for each verification whose step is overdue, or whose period has ended. */
export async function raiseImmigrationAlerts(): Promise<void> {
  const now = await loadPolicyAndDate();
  const { today } = now;
  if ((await db().saveCheck.count({ where: { alertOn: { lte: toDbDate(today) } } })) === 0) return;
  await inRawTransaction(async (client) => {
    await lock(client, "matching");
    const { rows } = await client.query<Lapsed>(
      `SELECT s.id AS "checkId", s.person_id AS "personId", ${PROGRESS_COLUMNS}
       FROM save_check s WHERE alert_on <= $1 ORDER BY id FOR NO KEY UPDATE`,
      [today],
    );
    const clients = await loadClients(
      client,
      rows.map((row) => row.personId),
    );
    const results = rows.flatMap((row) => {
      const { personId } = row;
      const cases = clients.get(personId)!.cases.filter(isActive);
      const finding = findingOf(row, today);
      return cases.length > 0 ? { personId, cases, finding, records: [], clearedBy: null } : [];
    });
    const origin = { ...now, source: "save", fileId: null, receivedOn: today, runOn: null };
    await raiseAlerts(client, { ...origin, newsOnly: true }, results);
    await client.query(
      `UPDATE save_check SET alert_on = next.day
       FROM unnest($1::int[], $2::date[]) AS next (id, day) WHERE save_check.id = next.id`,
      [
        rows.map((row) => row.checkId),
        rows.map((row) => lapseDays(row).find((day) => day > today) ?? null),
      ],
    );
  });
}
