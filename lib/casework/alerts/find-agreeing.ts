import { loadClients, loadMembers } from "@/lib/caseload/load-clients";
import { peopleIn, typeOf } from "@/lib/core/rules/findings";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import { pool } from "@/lib/platform/database";
import type { StoredAlert } from "./alert-row";

/** The ids of the unfinished alerts whose case has been changed to agree. */
export async function findAgreeing(
  alerts: readonly StoredAlert[],
  now: PolicyAndDate,
): Promise<Set<number>> {
  const able = alerts.filter(
    ({ status, finding }) => status !== "closed" && typeOf(finding).caseAgrees,
  );
  const caseIds = able.flatMap(({ personId, caseId }) => (personId === null ? caseId : []));
  const members = caseIds.length > 0 ? await loadMembers(pool(), caseIds) : null;
  const everyone = [...able.flatMap(peopleIn), ...(members?.values() ?? [])].flat();
  const clients = await loadClients(pool(), everyone);

  const agreeing = able.filter((alert) => {
    const { finding, caseId } = alert;
    const [client] = peopleIn(alert).flatMap((id) => clients.get(id) ?? []);
    const household = members
      ?.get(caseId)
      ?.map((id) => clients.get(id)!)
      .map((each) => ({ ...each, cases: each.cases.filter((place) => place.caseId === caseId) }));
    return client && typeOf(finding).caseAgrees?.(finding, { client, household, ...now });
  });
  return new Set(agreeing.map(({ id }) => id));
}
