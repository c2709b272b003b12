import { json } from "node:stream/consumers";
import { beforeAll, expect, test, vi } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { applyDecision } from "@/lib/casework/alerts/apply-decision";
import { lockAlert } from "@/lib/casework/alerts/change-alert";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { reopenAlert } from "@/lib/casework/alerts/reopen-alert";
import { reopen } from "@/lib/core/rules/alert-moves";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { viewWhoLooked } from "@/lib/reports/audit/who-looked";
import { runExport } from "@/lib/reports/exports/run-export";
import { addStaff, importText, system } from "@/test/agency";
import { call, newToken } from "@/test/api";

let token: string;
let boss: Actor;
let jobs: [number, number, number];
let restricted: number;

const get = async (address: string) => (await call(token, `GET ${address}`)).body;
const close = (alertId: number) => closeAlert(boss, { alertId, code: { SNAP: 8 } });

beforeAll(async () => {
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
  await addStaff("avega", ["worker"]);
  boss = { ...(await addStaff("boss", ["supervisor"])), seesTaxData: true };
  await changePolicy(system, { federalTaxData: "on" });
  await importText(
    "caseload",
    `case_number,person_id,last_name,dob,ssn,programs,office,worker,protected,address
     1001,P1,Quill,1950-01-02,900100001,SNAP,Central,avega,yes,1 Hidden Way
     1002,900100002,Reed,1950-01-02,900100002,SNAP,Central,avega,,
     1003,P3,Stone,1950-01-02,900100003,SNAP,Central,,,`,
  );
  await importText("new-hire", "ssn,employer\n900100001,A\n900100002,B\n900100003,C", {
    receivedOn: "2026-09-01",
  });
  await importText("irs", "ssn,tax_year,payer,amount\n900100001,2025,Harbor Savings,777.77");
  const alerts = await db().alert.findMany({ orderBy: [{ kind: "asc" }, { caseId: "asc" }] });
  const numbered = await db().case.findMany({ orderBy: { number: "asc" } });
  jobs = numbered.map(({ id }) => alerts.find(({ caseId }) => caseId === id)!.id) as typeof jobs;
  restricted = alerts.at(-1)!.id;
  token = await newToken("eligibility");
});

test("pages of alerts add up to the export, and filters narrow them", async () => {
  const first = await get("/alerts?limit=3");
  const second = await get(`/alerts?limit=3&after=${first.next}`);
  expect(second.next).toBeNull();
  const all = [...first.alerts, ...second.alerts];
  expect(all).toEqual(await json(await runExport(system, "alerts", "json")));
  expect(JSON.stringify(all)).not.toMatch(/Hidden|Quill|Harbor|777/);
  expect(await get(`/alerts/${jobs[1]}`)).toMatchObject({ personId: "••••0002" });

  for (const [filter, count] of Object.entries({
    "kind=new-job&worker=avega": 2,
    "status=closed": 0,
    "source=new-hire": 3,
    "receivedFrom=2026-09-02": 1,
    "caseNumber=1003": 1,
  })) {
    expect((await get(`/alerts?${filter}`)).alerts, filter).toHaveLength(count);
  }
  expect((await get("/alerts?stauts=open")).errors).toMatchObject([{ field: "stauts" }]);
  expect((await get("/alerts/900100001")).status).toBe(404);
});

test("who looked at a person shows the token", async () => {
  await get(`/alerts/${jobs[0]}`);
  const { id } = await db().person.findFirstOrThrow({ where: { externalId: "P1" } });
  expect((await viewWhoLooked(boss, id)).sheet.rows[0]!.slice(0, 2)).toEqual([
    { username: "token:eligibility", name: "API token eligibility" },
    "Read alerts through the API",
  ]);
});

test("metrics count alerts and files", async () => {
  expect((await get("/metrics")).split("\n")).toEqual(
    expect.arrayContaining([
      'matchdesk_alerts_unfinished{status="open"} 4',
      'matchdesk_alerts_unfinished{status="held"} 0',
      "matchdesk_alerts_overdue 3",
      "matchdesk_alerts_unassigned 1",
      'matchdesk_files{status="done"} 3',
      'matchdesk_files{status="refused"} 0',
      'matchdesk_token_days_left{token="eligibility"} 365',
      "matchdesk_oldest_waiting_job_seconds 0",
      expect.stringMatching(
        /^matchdesk_last_import_timestamp_seconds\{source="new-hire"\} \d{10}$/,
      ),
    ]),
  );
});

test("tax data shows in no alert, outcome or file", async () => {
  expect(await get(`/alerts/${restricted}`)).toMatchObject({
    source: "restricted",
    kind: "restricted",
    sourceAmount: null,
    summary: "Restricted match",
  });
  expect((await get("/alerts?source=irs")).alerts).toEqual([]);
  expect(await get("/metrics")).not.toContain("irs");
  await close(restricted);
  expect(await get("/outcomes")).toEqual({ outcomes: [], cursor: null });
  const { id } = await db().incomingFile.findFirstOrThrow({ where: { source: "irs" } });
  expect((await get(`/files/${id}`)).status).toBe(404);
  expect((await call(token, "POST /files?source=irs", "x")).status).toBe(422);
});

test("the cursor gives each outcome once, even one that commits after a later one", async () => {
  const [slow, quick, last] = jobs;
  let cursor = "";
  const news = async (limit = 100) => {
    const page = await get(`/outcomes?limit=${limit}${cursor && `&after=${cursor}`}`);
    cursor = page.cursor;
    return page.outcomes.map((each: any) => [each.type, Number(each.alertId)]);
  };
  await close(slow);
  expect((await get("/outcomes")).outcomes).toMatchObject([
    { caseNumber: "1001", recordedBy: "boss", programs: [{ program: "SNAP", code: 8 }] },
  ]);
  expect(await news()).toEqual([["closed", slow]]);

  const now = await loadPolicyAndDate();
  await withAudit(boss, async (tx, audit) => {
    const alert = await lockAlert(tx, boss, { alertId: slow });
    const move = { actor: boss, action: "alert.reopened" } as const;
    await applyDecision({ ...now, tx, audit }, move, alert, reopen(alert));
    // That event has the lower id, and its transaction is still open.
    await close(quick);
    expect(await news()).toEqual([["closed", quick]]);
  });
  expect(await news()).toEqual([["reopened", slow]]);
  expect(await news()).toEqual([]);

  await close(last);
  await reopenAlert(boss, { alertId: last, note: "Look again" });
  const rivals = await Promise.all([1, 2, 3].map(() => get(`/outcomes?after=${cursor}`)));
  expect(rivals).toEqual([rivals[0], rivals[0], rivals[0]]);
  expect([await news(1), await news(1)]).toEqual([[["closed", last]], [["reopened", last]]]);

  // As after a restore from before this position was given.
  await db().outcomeNotice.updateMany({ where: { position: 5 }, data: { position: null } });
  await get("/outcomes");
  expect((await get(`/outcomes?after=${cursor}`)).status).toBe(409);
});
