import { countsForSnap } from "@/lib/core/rules/client";
import type { Household } from "@/lib/core/rules/hold";
import { distinct, groupBy } from "@/lib/core/values/collections";
import { ANY_GIVEN_ID, type AnyTransaction, selectRows } from "@/lib/platform/execute";

const HOUSEHOLDS = `
  SELECT c.id AS "caseId", snap_reporting AS "snapReporting", next_review AS "nextReview",
    certified_on AS "certifiedOn",
    ARRAY(
      SELECT json_build_object(
        'id', person.id, 'lastName', last_name, 'firstName', first_name, 'dob', dob,
        'student', student, 'protected', protected,
        'cases', json_build_array(json_build_object(
          'caseId', c.id, 'caseNumber', c.number, 'worker', NULL, 'programs', m.programs,
          'status', m.status, 'spells', m.spells, 'aid', json_build_object('start', aid_start, 'end', aid_end))),
        'income', ARRAY(
          SELECT json_build_object('type', type, 'payer', payer, 'payerId', NULL,
                                   'monthlyAmount', monthly_amount, 'start', start_on, 'end', end_on)
          FROM income WHERE person_id = person.id))
      FROM membership m JOIN person ON person.id = m.person_id
      WHERE m.case_id = c.id ORDER BY dob, person.id) AS members
  FROM agency_case c WHERE c.id = ${ANY_GIVEN_ID} ORDER BY c.id`;

/** It checks no scope. */
export function loadHouseholds(
  transaction: AnyTransaction,
  caseIds: readonly number[],
): Promise<Household[]> {
  return selectRows<Household>(transaction, HOUSEHOLDS, [[...caseIds]]);
}

/** The cases of each alert, with their members. */
export async function householdsOfAlerts(
  transaction: AnyTransaction,
  alertIds: readonly number[],
): Promise<(alertId: number) => Household[]> {
  const links = await selectRows<{ alertId: number; caseId: number }>(
    transaction,
    `SELECT alert_id AS "alertId", case_id AS "caseId" FROM alert_case WHERE alert_id = ${ANY_GIVEN_ID} ORDER BY case_id`,
    [[...alertIds]],
  );
  const households = await loadHouseholds(transaction, distinct(links.map(({ caseId }) => caseId)));
  const byId = new Map(households.map((each) => [each.caseId, each]));
  const byAlert = groupBy(links, ({ alertId }) => alertId);
  return (alertId) => (byAlert.get(alertId) ?? []).map(({ caseId }) => byId.get(caseId)!);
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
