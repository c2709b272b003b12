import { loadClientsAsOne } from "@/lib/caseload/load-clients";
import { benefitsOfCase } from "@/lib/caseload/benefits-table";
import { type Client, countsForSnap, onCase } from "@/lib/core/rules/client";
import type { Household } from "@/lib/core/rules/household";
import { distinct, groupBy } from "@/lib/core/values/collections";
import { ANY_GIVEN_ID, type AnyTransaction, selectRows } from "@/lib/platform/execute";

const COLUMNS = `
  c.id AS "caseId", snap_reporting AS "snapReporting", next_review AS "nextReview",
  certified_on AS "certifiedOn", ${benefitsOfCase("c.id")} AS benefits,
  ARRAY(SELECT person_id FROM membership JOIN person ON person.id = person_id
        WHERE case_id = c.id ORDER BY dob, person_id) AS "memberIds"`;

type Row = Omit<Household, "members"> & { memberIds: number[]; personId?: number | null };

/** A person who is entered twice counts once, under the alert's own id if that is one of the two. */
async function withMembers<R extends Row>(
  transaction: AnyTransaction,
  rows: readonly R[],
): Promise<(R & Household)[]> {
  const clients = await loadClientsAsOne(
    transaction,
    distinct(rows.flatMap((row) => row.memberIds)),
  );
  const firstOf = (id: number): number => clients.get(id)?.countedAs ?? id;
  const elsewhere = [...clients.keys()].map(firstOf).filter((id) => !clients.has(id));
  const others = await loadClientsAsOne(transaction, elsewhere);
  return rows.map((row) => {
    const members = distinct(row.memberIds.map(firstOf)).flatMap((id): Client | [] => {
      const client = clients.get(id) ?? others.get(id);
      const ownId = row.personId && firstOf(row.personId) === id ? row.personId : id;
      return client ? { ...onCase(client, row.caseId), id: ownId } : [];
    });
    return { ...row, members };
  });
}

/** It checks no scope. */
export async function loadHouseholds(
  transaction: AnyTransaction,
  caseIds: readonly number[],
): Promise<Household[]> {
  const query = `SELECT ${COLUMNS} FROM agency_case c WHERE c.id = ${ANY_GIVEN_ID} ORDER BY c.id`;
  return withMembers(transaction, await selectRows<Row>(transaction, query, [[...caseIds]]));
}

/** The cases of each alert, with their members. */
export async function householdsOfAlerts(
  transaction: AnyTransaction,
  alertIds: readonly number[],
): Promise<(alertId: number) => Household[]> {
  const rows = await selectRows<Row & { alertId: number }>(
    transaction,
    `SELECT alert_id AS "alertId", (SELECT person_id FROM alert WHERE id = alert_id) AS "personId", ${COLUMNS}
     FROM alert_case JOIN agency_case c ON c.id = case_id WHERE alert_id = ${ANY_GIVEN_ID} ORDER BY c.id`,
    [[...alertIds]],
  );
  const byAlert = groupBy(await withMembers(transaction, rows), ({ alertId }) => alertId);
  return (alertId) => byAlert.get(alertId) ?? [];
}

/** Those in which the alert's person, or anyone if it has none, counts for SNAP today. */
export function snapHouseholds(
  households: readonly Household[],
  personId: number | null,
): Household[] {
  return households.filter(({ members }) =>
    members.some((member) => (personId ?? member.id) === member.id && countsForSnap(member)),
  );
}
