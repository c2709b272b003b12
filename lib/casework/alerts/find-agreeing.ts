import { loadClientsAsOne, loadMembers } from "@/lib/caseload/load-clients";
import { onCase } from "@/lib/core/rules/client";
import { peopleIn, typeOf } from "@/lib/core/rules/findings";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import { type Tx, db, pool } from "@/lib/platform/database";
import type { StoredAlert } from "./alert-row";

async function settledByNews(tx: Tx, alerts: readonly StoredAlert[]): Promise<StoredAlert[]> {
  const unfinished = alerts.filter(({ status }) => status !== "closed");
  const ids = unfinished.flatMap(({ finding }) =>
    finding.type === "immigration" ? finding.checkId : [],
  );
  const verified =
    ids.length > 0
      ? await tx.saveCheck.findMany({ where: { id: { in: ids }, state: "verified" } })
      : [];
  return unfinished.filter(
    ({ finding }) =>
      finding.settledBy ||
      (finding.type === "immigration" && verified.some(({ id }) => id === finding.checkId)),
  );
}

/** The ids of the unfinished alerts whose case has been changed to agree, or that later news has settled. */
export async function findAgreeing(
  alerts: readonly StoredAlert[],
  now: PolicyAndDate,
  tx?: Tx,
): Promise<Set<number>> {
  const able = alerts.filter(
    ({ status, finding }) => status !== "closed" && typeOf(finding).caseAgrees,
  );
  const caseIds = able.flatMap(({ personId, caseId }) => (personId === null ? caseId : []));
  const members = caseIds.length > 0 ? await loadMembers(tx ?? pool(), caseIds) : null;
  const everyone = [...able.flatMap(peopleIn), ...(members?.values() ?? [])].flat();
  const clients = await loadClientsAsOne(tx ?? pool(), everyone);

  const agreeing = able.filter((alert) => {
    const { finding, caseId } = alert;
    const [client] = peopleIn(alert).flatMap((id) => clients.get(id) ?? []);
    const household = members?.get(caseId)?.map((id) => onCase(clients.get(id)!, caseId));
    return client && typeOf(finding).caseAgrees?.(finding, { client, household, ...now });
  });
  return new Set([...agreeing, ...(await settledByNews(tx ?? db(), alerts))].map(({ id }) => id));
}
