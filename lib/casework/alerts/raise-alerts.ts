import type { PoolClient } from "pg";
import { decryptJson, encryptJson } from "@/lib/access/encryption";
import { recordTablesFor } from "@/lib/caseload/stored-records/record-tables";
import { asCaseMatter } from "@/lib/casework/tax-data/as-case-matter";
import { programsOf } from "@/lib/core/rules/client";
import type { Result } from "@/lib/core/rules/compare-client";
import { settle } from "@/lib/core/rules/settle";
import { distinct, groupBy } from "@/lib/core/values/collections";
import { copyRows } from "@/lib/platform/copy";
import { ANY_GIVEN_ID } from "@/lib/platform/execute";
import { type AlertDraft, type Origin, publicMatter, writeDrafts } from "./write-drafts";

export interface AlertCounts {
  alertsOpened: number;
  alertsUpdated: number;
  cleared: number;
}

type Subject = Pick<Result, "personId"> & { caseId: number };

/** An alert is about a person, or else about a whole case. */
function subjectKey({ personId, caseId }: Subject): string {
  return personId === null ? `case ${caseId}` : `person ${personId}`;
}

function subjectOf({ personId, cases }: Result): Subject {
  return { personId, caseId: cases[0]!.caseId };
}

/** Locks them, so that nobody closes an alert between our reading it and our adding news to it. */
export async function loadAlerts(
  client: PoolClient,
  origin: Origin,
  results: readonly Result[],
): Promise<Map<string, AlertDraft[]>> {
  const subjects = results.map(subjectOf);
  const { rows } = await client.query<Subject & { id: number; closed: boolean; encrypted: Buffer }>(
    `SELECT id, person_id AS "personId", case_id AS "caseId", status = 'closed' AS closed,
            coalesce(tax.sealed_finding, alert.sealed_finding) AS encrypted
     FROM alert LEFT JOIN tax_finding tax ON tax.alert_id = alert.id
     WHERE (person_id = ${ANY_GIVEN_ID} OR (person_id IS NULL AND case_id = ANY($2))) AND matter = ANY($3)
     ORDER BY id FOR NO KEY UPDATE OF alert`,
    [
      distinct(subjects.flatMap((each) => each.personId ?? [])),
      distinct(subjects.flatMap((each) => (each.personId === null ? each.caseId : []))),
      distinct(results.map(({ finding }) => publicMatter(finding, origin))),
    ],
  );
  const alerts = [...groupBy(rows, subjectKey)].map(([key, ofSubject]) => {
    const drafts = ofSubject.map(({ id, closed, encrypted }): AlertDraft => {
      return { id, closed, finding: decryptJson(encrypted), results: [], changed: false };
    });
    return [key, drafts] as const;
  });
  return new Map(alerts);
}

/**
 * Ends each result as a new alert, as news on an unfinished one, or as cleared. The caller holds
 * the "matching" lock.
 */
export async function raiseAlerts(
  client: PoolClient,
  origin: Origin,
  found: readonly Result[],
): Promise<AlertCounts> {
  const results = origin.taxData ? found.map(asCaseMatter) : found;
  const alerts = await loadAlerts(client, origin, results);
  const touched = new Set<AlertDraft>();
  const cleared: Result[] = [];

  for (const result of results) {
    const key = subjectKey(subjectOf(result));
    const ofSubject = alerts.get(key) ?? [];
    const { clearedBy, joins } = settle(result, ofSubject);
    if (origin.newsOnly && (clearedBy === "repeat" || joins[0]?.changed === false)) continue;
    if (clearedBy && !result.onlyAmends) {
      cleared.push(clearedBy === result.clearedBy ? result : { ...result, clearedBy });
    }
    for (const { alert, finding, changed } of joins) {
      alert.finding = finding;
      alert.changed ||= changed;
      alert.results.push(result);
      touched.add(alert);
    }
    if (!clearedBy && joins.length === 0) {
      const { finding } = result;
      const opened = { id: null, closed: false, finding, results: [result], changed: true };
      alerts.set(key, [...ofSubject, opened]);
      touched.add(opened);
    }
  }

  const drafts = [...touched];
  await writeDrafts(client, origin, drafts);
  await writeCleared(client, origin, cleared);
  await scheduleRechecks(client, origin, results);
  const alertsOpened = drafts.filter((draft) => draft.id === null).length;
  return { alertsOpened, alertsUpdated: drafts.length - alertsOpened, cleared: cleared.length };
}

async function writeCleared(
  client: PoolClient,
  { fileId, policy, taxData }: Origin,
  results: readonly Result[],
): Promise<void> {
  const rows = results.map(({ personId, cases, clearedBy, finding, records }) => {
    const { caseId, worker, officeId = null } = cases[0]!;
    const row = {
      file_id: fileId,
      person_id: personId,
      case_id: caseId,
      rule: clearedBy,
      sealed_finding: encryptJson(finding),
      lines: records.filter((ref) => ref.fileId === fileId).map((ref) => ref.line),
      policy_version: policy.version,
    };
    // Reports count ordinary results by these, and never count tax data.
    return taxData
      ? row
      : Object.assign(row, { worker, office_id: officeId, programs: programsOf(cases) });
  });
  await copyRows(client, recordTablesFor({ taxData }).cleared, rows);
}

async function scheduleRechecks(
  client: PoolClient,
  { fileId }: Origin,
  results: readonly Result[],
): Promise<void> {
  const rows = results.flatMap(({ personId, recheckOn }) =>
    recheckOn ? { person_id: personId, file_id: fileId, due_on: recheckOn } : [],
  );
  await copyRows(client, "recheck", rows);
}
