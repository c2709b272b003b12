import type { PoolClient } from "pg";
import { decryptJson, encryptJson } from "@/lib/access/encryption";
import { recordTablesFor } from "@/lib/caseload/stored-records/record-tables";
import { asCaseMatter } from "@/lib/casework/tax-data/as-case-matter";
import type { Result } from "@/lib/core/rules/compare-client";
import { ADVERSE_CODES } from "@/lib/core/rules/dispositions";
import { type Finding, matterKeys } from "@/lib/core/rules/findings";
import { programsOf } from "@/lib/core/rules/programs";
import { settle } from "@/lib/core/rules/settle";
import { distinct, groupBy } from "@/lib/core/values/collections";
import { KeyedList } from "@/lib/core/values/keyed-list";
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

const OF_SUBJECTS = `(person_id = ${ANY_GIVEN_ID} OR (person_id IS NULL AND case_id = ANY($2)))`;

/** The two values of `OF_SUBJECTS`. */
function idsOf(subjects: readonly Subject[]): number[][] {
  return [
    distinct(subjects.flatMap((each) => each.personId ?? [])),
    distinct(subjects.flatMap((each) => (each.personId === null ? each.caseId : []))),
  ];
}

type StoredRow = Subject &
  Pick<AlertDraft, "id" | "closed" | "outdatedBy" | "wasAdverse"> & { encrypted: Buffer };

function draftsBySubject(rows: readonly StoredRow[]): Map<string, AlertDraft[]> {
  const toDraft = ({ id, closed, outdatedBy, wasAdverse, encrypted }: StoredRow): AlertDraft => {
    return {
      id,
      closed,
      outdatedBy,
      wasAdverse,
      finding: decryptJson(encrypted),
      results: [],
      changed: false,
    };
  };
  return new Map([...groupBy(rows, subjectKey)].map(([key, group]) => [key, group.map(toDraft)]));
}

const WAS_ADVERSE = `EXISTS (
  SELECT FROM alert_event e JOIN outcome o ON o.event_id = e.id
  WHERE e.alert_id = alert.id AND o.code IN (${ADVERSE_CODES.join()}))`;

/** Locks them, so that nobody closes an alert between our reading it and our adding news to it. */
export async function loadAlerts(
  client: PoolClient,
  origin: Origin,
  results: readonly Result[],
): Promise<Map<string, AlertDraft[]>> {
  const { rows } = await client.query<StoredRow>(
    `SELECT id, person_id AS "personId", case_id AS "caseId", status = 'closed' AS closed,
            outdated_by AS "outdatedBy", kind = 'death' AND ${WAS_ADVERSE} AS "wasAdverse",
            coalesce(tax.sealed_finding, alert.sealed_finding) AS encrypted
     FROM alert LEFT JOIN tax_finding tax ON tax.alert_id = alert.id
     WHERE ${OF_SUBJECTS} AND matter = ANY($3)
     ORDER BY id FOR NO KEY UPDATE OF alert`,
    [
      ...idsOf(results.map(subjectOf)),
      distinct(results.map(({ finding }) => publicMatter(finding, origin))),
    ],
  );
  return draftsBySubject(rows);
}

/** What files loaded as history would have raised. It counts as closed alerts, so it is not raised again. */
async function loadHistory(
  client: PoolClient,
  origin: Origin,
  results: readonly Result[],
): Promise<Map<string, AlertDraft[]>> {
  const live = results.filter((result) => !result.clearedBy);
  if (live.length === 0) return new Map();
  const { rows } = await client.query<Subject & { encrypted: Buffer }>(
    `SELECT person_id AS "personId", case_id AS "caseId", sealed_finding AS encrypted
     FROM ${recordTablesFor(origin).cleared}
     WHERE ${OF_SUBJECTS} AND rule = 'worked-elsewhere' ORDER BY id`,
    idsOf(live.map(subjectOf)),
  );
  return draftsBySubject(rows.map((row) => ({ ...row, id: null, closed: true })));
}

async function keepAsHistory(
  client: PoolClient,
  origin: Origin,
  results: readonly Result[],
): Promise<AlertCounts> {
  const cleared = results
    .filter((result) => !result.onlyAmends)
    .map((result) => ({ ...result, clearedBy: result.clearedBy ?? "worked-elsewhere" }));
  await writeCleared(client, origin, cleared);
  return { alertsOpened: 0, alertsUpdated: 0, cleared: cleared.length };
}

/** Each subject's alerts. One person can have thousands, of which a result is compared with few. */
function byMatter(drafts: Map<string, AlertDraft[]>): Map<string, KeyedList<AlertDraft>> {
  return new Map(
    [...drafts].map(([subject, own]) => {
      const list = new KeyedList<AlertDraft>();
      for (const draft of own) list.add(draft, matterKeys(draft.finding));
      return [subject, list];
    }),
  );
}

const RESTORE = { type: "review", reason: "restore" } as const;

function isRetracted(finding: Finding): boolean {
  return finding.type === "death" && Boolean(finding.retracted);
}

function endedOnRetractedDeath({
  alert,
  finding,
}: {
  alert: AlertDraft;
  finding: Finding;
}): boolean {
  return Boolean(alert.wasAdverse) && isRetracted(finding) && !isRetracted(alert.finding);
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
  if (origin.history) return keepAsHistory(client, origin, results);
  const alerts = byMatter(await loadAlerts(client, origin, results));
  const history = byMatter(await loadHistory(client, origin, results));
  const touched = new Set<AlertDraft>();
  const cleared: Result[] = [];

  const pending = [...results];
  for (const result of pending) {
    const key = subjectKey(subjectOf(result));
    const near = (list?: KeyedList<AlertDraft>): AlertDraft[] =>
      list?.candidates(matterKeys(result.finding)) ?? [];
    const ofSubject = near(alerts.get(key));
    const { clearedBy, joins } = settle(result, [...near(history.get(key)), ...ofSubject]);
    const isOldNews =
      clearedBy === "repeat" || (joins[0]?.changed === false && !joins[0].alert.outdatedBy);
    if ((origin.newsOnly && isOldNews) || (origin.updatesOnly && joins.length === 0)) continue;
    if (clearedBy && !result.onlyAmends) {
      cleared.push(clearedBy === result.clearedBy ? result : { ...result, clearedBy });
    }
    if (joins.some(endedOnRetractedDeath))
      pending.push({ ...result, finding: RESTORE, clearedBy: null });
    for (const { alert, finding, changed, unverifies } of joins.filter((each) =>
      ofSubject.includes(each.alert),
    )) {
      alert.finding = finding;
      alerts.get(key)!.add(alert, matterKeys(finding));
      alert.changed ||= changed;
      alert.unverifies ||= unverifies;
      alert.outdatedBy = null;
      alert.results.push(result);
      touched.add(alert);
    }
    if (!clearedBy && joins.length === 0) {
      const { finding } = result;
      const opened = { id: null, closed: false, finding, results: [result], changed: true };
      if (!alerts.has(key)) alerts.set(key, new KeyedList());
      alerts.get(key)!.add(opened, matterKeys(finding));
      touched.add(opened);
    }
  }

  const drafts = [...touched];
  await writeDrafts(client, origin, drafts);
  await writeCleared(client, origin, cleared);
  if (!origin.updatesOnly) await scheduleRechecks(client, origin, results);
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
  const rows = results.flatMap(({ personId, recheckOn, recheckFor = null }) =>
    recheckOn
      ? { person_id: personId, file_id: fileId, due_on: recheckOn, reason: recheckFor }
      : [],
  );
  await copyRows(client, "recheck", rows);
}
