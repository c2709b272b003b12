import type { PoolClient } from "pg";
import { encryptJson, encryptText, fingerprint } from "@/lib/access/encryption";
import { placeAlerts } from "@/lib/caseload/follow-people";
import { writeTaxFindings } from "@/lib/casework/tax-data/write-findings";
import type { EventType } from "@/lib/core/rules/alert-events";
import type { OutdatedBy } from "@/lib/core/rules/alert-state";
import { actionDueOn } from "@/lib/core/rules/clocks";
import type { Result } from "@/lib/core/rules/compare-client";
import { type Finding, summaryOf, typeOf } from "@/lib/core/rules/findings";
import { RESTRICTED } from "@/lib/core/rules/findings/restricted";
import { isActive, programsOf } from "@/lib/core/rules/programs";
import type { ClearingRule } from "@/lib/core/rules/vocabulary";
import { type Day, addDays } from "@/lib/core/values/day";
import { type CopyValue, copyRows, reserveIds } from "@/lib/platform/copy";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import { undoOvertakenSteps } from "./overtaken-steps";
import { routeToTeams } from "./route-to-teams";

/** `confirmed`: the records were doubted, and are compared for the first time. */
export type RecheckReason = "mass-change" | "unanswered" | "confirmed";

/** Where a batch of results came from. */
export interface Origin extends PolicyAndDate {
  source: string;
  /** Null when a clock raised it. Nothing can then be kept as cleared. */
  fileId: number | null;
  receivedOn: Day;
  runOn: Day | null;
  taxData?: boolean;
  /** We looked again by ourselves, so finding nothing new is not worth recording. */
  newsOnly?: boolean;
  /** It brings unfinished alerts up to date, and opens none. */
  updatesOnly?: boolean;
  recheckFor?: RecheckReason | null;
  /** The file was worked before Matchdesk, so it raises nothing. */
  history?: boolean;
  /** Set when a supervisor makes an alert of a cleared result. */
  reopening?: { actor: string; reason: string; clearedBy: ClearingRule };
}

/** An alert while a batch is being settled. */
export interface AlertDraft {
  /** Null until it is first written. */
  id: number | null;
  closed: boolean;
  outdatedBy?: OutdatedBy | null;
  finding: Finding;
  /** The batch's results that opened or joined it. */
  results: Result[];
  changed: boolean;
  /** The news has changed what was verified. */
  unverifies?: boolean;
  /** It was closed with an outcome that took benefits away. */
  wasAdverse?: boolean;
}

type Numbered = AlertDraft & { id: number };

/** For tax data, even the source and the year would give something away. */
export function publicMatter(finding: Finding, { taxData }: Origin): string {
  const matter = typeOf(finding).matter(finding);
  return taxData ? fingerprint(matter).toString("base64url") : matter;
}

/** The cases that go on for other members after the alert's own person has left them. */
async function casesGoingOn(client: PoolClient, drafts: readonly Numbered[]): Promise<Set<number>> {
  const left = drafts.flatMap(({ results }) => results[0]!.cases).filter((each) => !isActive(each));
  if (left.length === 0) return new Set();
  const { rows } = await client.query<{ id: number }>(
    "SELECT case_id AS id FROM membership WHERE case_id = ANY($1) AND status <> 'closed'",
    [left.map(({ caseId }) => caseId)],
  );
  return new Set(rows.map(({ id }) => id));
}

function newAlertRow(
  { id, finding, results }: Numbered,
  origin: Origin,
  goingOn: ReadonlySet<number>,
): Record<string, CopyValue> {
  const { personId, cases } = results[0]!;
  const closedCase = !cases.some((each) => isActive(each) || goingOn.has(each.caseId));
  const ownDays = typeOf(finding).dueInDays?.(finding, origin.policy);
  return {
    id,
    source: origin.source,
    kind: typeOf(finding).kind(finding),
    matter: publicMatter(results[0]!.finding, origin),
    person_id: personId,
    case_id: cases[0]!.caseId,
    worker: cases[0]!.worker,
    programs: programsOf(cases),
    sealed_finding: encryptJson(finding),
    policy_version: origin.policy.version,
    closed_case: closedCase && !ownDays,
    received_on: origin.receivedOn,
    due_on: ownDays
      ? addDays(origin.receivedOn, ownDays)
      : actionDueOn({ ...origin, closedCase }, origin.policy),
  };
}

/**
 * Updates existing alerts with what a later file says. An alert keeps its first source and its due
 * date. It keeps its kind too when the later result was cleared, such as an amount that now agrees.
 */
async function applyNews(client: PoolClient, drafts: readonly Numbered[]): Promise<void> {
  if (drafts.length === 0) return;
  const news = drafts.map(({ id, finding, results, changed }) => {
    const live = results.filter((result) => result.clearedBy === null);
    return {
      id,
      kind: live.length > 0 ? typeOf(finding).kind(finding) : null,
      programs: programsOf(live.flatMap((result) => result.cases)),
      encrypted: encryptJson(finding).toString("hex"),
      changed,
    };
  });
  await client.query(
    `UPDATE alert
     SET kind = coalesce(news.kind, alert.kind), sealed_finding = decode(news.encrypted, 'hex'),
         -- After a hold the other programs have their outcomes, which only new facts can undo.
         programs = CASE WHEN completed_on IS NOT NULL AND NOT news.changed THEN alert.programs
           ELSE ARRAY(SELECT DISTINCT unnest(alert.programs || news.programs) ORDER BY 1) END,
         outdated_by = NULL, version = version + news.changed::int
     FROM json_to_recordset($1)
       AS news (id int, kind text, programs program[], encrypted text, changed bool)
     WHERE alert.id = news.id`,
    [JSON.stringify(news)],
  );
}

async function link(client: PoolClient, drafts: readonly Numbered[]): Promise<void> {
  const cases = drafts.flatMap(({ id, results }) =>
    results
      .filter((result) => result.clearedBy === null)
      .flatMap((result) => result.cases.map(({ caseId }) => ({ id, caseId }))),
  );
  await client.query(
    `INSERT INTO alert_case (alert_id, case_id)
     SELECT * FROM json_to_recordset($1) AS link (id int, "caseId" int) ON CONFLICT DO NOTHING`,
    [JSON.stringify(cases)],
  );
  const records = drafts.flatMap(({ id, results }) =>
    results.flatMap((result) => result.records.map((ref) => ({ id, ...ref }))),
  );
  await client.query(
    `INSERT INTO alert_record (alert_id, person_id, file_id, line)
     SELECT * FROM json_to_recordset($1) AS link (id int, "personId" int, "fileId" int, line int)
     ON CONFLICT DO NOTHING`,
    [JSON.stringify(records)],
  );
}

function eventRow(draft: Numbered, type: EventType, origin: Origin): Record<string, CopyValue> {
  const { source, fileId, taxData, reopening } = origin;
  const note = reopening?.reason ?? (draft.changed && !taxData ? summaryOf(draft.finding) : null);
  return {
    alert_id: draft.id,
    type,
    happened_on: type === "opened" && !reopening ? origin.receivedOn : origin.today,
    actor: reopening?.actor ?? null,
    detail: JSON.stringify({
      source,
      fileId: taxData ? undefined : (fileId ?? undefined),
      clearedBy: reopening?.clearedBy,
    }),
    sealed_note: encryptText(note),
  };
}

function standIn(draft: Numbered): Numbered {
  const results = draft.results.map((result) => ({ ...result, records: [] }));
  return { ...draft, finding: RESTRICTED, results };
}

/** Writes new alerts and the news on old ones in bulk. Returns the new alerts' ids. */
export async function writeDrafts(
  client: PoolClient,
  origin: Origin,
  drafts: readonly AlertDraft[],
): Promise<number[]> {
  if (drafts.length === 0) return [];
  const joined = drafts.filter((draft): draft is Numbered => draft.id !== null);
  const fresh = drafts.filter((draft) => draft.id === null);
  const ids = await reserveIds(client, "alert", fresh.length);
  const opened = fresh.map((draft, index) => ({ ...draft, id: ids[index]! }));

  const all = [...opened, ...joined];
  // With tax data, the ordinary tables get a stand-in and the real finding is kept apart.
  const shown = (draft: Numbered): Numbered => (origin.taxData ? standIn(draft) : draft);
  const from = origin.taxData ? { ...origin, source: RESTRICTED.type } : origin;

  const goingOn = await casesGoingOn(client, opened);
  await copyRows(
    client,
    "alert",
    opened.map((draft) => newAlertRow(shown(draft), from, goingOn)),
  );
  await applyNews(client, joined.map(shown));
  await link(client, all.map(shown));
  await copyRows(client, "alert_event", [
    ...opened.map((draft) => eventRow(shown(draft), "opened", from)),
    ...joined.map((draft) => eventRow(shown(draft), draft.changed ? "news" : "confirmed", from)),
  ]);
  await undoOvertakenSteps(client, joined, origin);
  // A new alert whose first case is active is in its place already.
  const inDoubt = opened.filter(({ results }) => results[0]!.cases[0]!.status !== "active");
  const { today } = origin;
  await placeAlerts(
    client,
    inDoubt.map(({ id }) => id),
    { today, silently: true },
  );
  await placeAlerts(
    client,
    joined.map(({ id }) => id),
    { today },
  );
  await routeToTeams(client, ids);
  if (origin.taxData) await writeTaxFindings(client, origin.source, all);
  return ids;
}
