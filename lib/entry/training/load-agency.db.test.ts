import { beforeAll, expect, test } from "vitest";
import { checkKey } from "@/lib/access/installation";
import { loadActor } from "@/lib/access/load-actor";
import { DEMO_PASSWORD, DEMO_SIGN_INS } from "@/lib/access/sign-in/demo-sign-ins";
import { passwordMatches } from "@/lib/access/sign-in/passwords";
import { loadClients } from "@/lib/caseload/load-clients";
import { readAlert } from "@/lib/casework/alerts/alert-row";
import { VERIFICATION } from "@/lib/core/exchanges/sves/codes/verification";
import { meaningOf } from "@/lib/core/records/code-table";
import { readClock } from "@/lib/core/rules/clocks";
import { DISPOSITIONS } from "@/lib/core/rules/dispositions";
import { typeOf } from "@/lib/core/rules/findings";
import type { AlertKind, ClearingRule } from "@/lib/core/rules/vocabulary";
import { resolvePolicy } from "@/lib/core/settings/settings";
import { CORRECTION_KINDS } from "@/lib/partners/bendata/corrections";
import { viewRequests } from "@/lib/partners/requests/view-requests";
import { onDay } from "@/lib/platform/clock";
import { db, inRawTransaction } from "@/lib/platform/database";
import { massChangeRoster } from "@/lib/reports/lists/mass-change-roster";
import { loadAgency } from "./load-agency";
import { SIMULATOR } from "./simulated-ssa/answer-file";
import { runExchange } from "./simulated-ssa/run-exchange";
import { allFiles } from "./sources";
import { makeWorld } from "./world";

// A cost-of-living file came two weeks before, while many alerts were open.
const today = "2026-12-08";
const SIZE = 240;
const policy = resolvePolicy();
const world = makeWorld(today, SIZE);

// What the simulated sources can reach.
const RULES: ClearingRule[] = [
  "agrees",
  "cola",
  "already-reported",
  "excluded-income",
  "not-active",
  "repeat",
  "superseded",
  "no-data",
  "below-threshold",
  "no-overlap",
  "no-eligibility-data",
  "served",
  "short-stay",
  "retracted",
];
const KINDS: AlertKind[] = [
  "unreported-income",
  "income-differs",
  "income-ended",
  "new-job",
  "death",
  "other-state",
  "identity",
  "review",
  "wage-gap",
  "asset",
  "restricted",
  "disqualified",
  "duplicate-aid",
  "incarcerated",
  "immigration",
  "wages-lower",
  "citizenship",
];

beforeAll(async () => {
  await checkKey();
  await db().installation.updateMany({ data: { demo: true } });
  await loadAgency(today, SIZE);
}, 300_000);

async function alertsOf(workerName?: string | null) {
  return (await db().alert.findMany({ where: { workerName } })).map(readAlert);
}

test("only rows spoiled on purpose are set aside, and only another state's file is refused", async () => {
  const files = await db().incomingFile.findMany();
  const delivered = files.filter((file) => file.uploadedBy !== SIMULATOR.username);
  const outcome = delivered.map((file) => [file.name, file.setAsideCount, file.status]);
  const planned = allFiles(world).map((file) => [
    file.name,
    file.badRows ?? 0,
    file.misdirected ? "refused" : "done",
  ]);
  expect(outcome.sort()).toEqual(planned.sort());
  expect(files.flatMap((file) => file.refusal ?? [])).toEqual([
    expect.stringContaining("Delaware"),
  ]);
  expect(files.some((file) => file.setAsideCount > 0)).toBe(true);
  expect(files.some((file) => file.unmatched > 0)).toBe(true);
});

test("each clearing rule appears, and most results are cleared", async () => {
  const cleared = await db().clearedResult.findMany({ select: { rule: true } });
  expect(new Set(cleared.map(({ rule }) => rule))).toEqual(new Set(RULES));
  expect(cleared.length).toBeGreaterThan(await db().alert.count());
});

test("no alert comes about by accident", async () => {
  const alerts = await db().alert.findMany({
    // Those come from a clock, and not from a story.
    where: { kind: { not: "immigration" } },
    select: { person: { select: { externalId: true } }, case: { select: { number: true } } },
  });
  const ids = alerts.map((alert) => alert.person?.externalId ?? alert.case.number);
  const subjects = world.stories.flatMap(({ subject, alsoAbout, household }) =>
    subject ? [subject.id, alsoAbout?.id, household.agencyCase.number] : [],
  );
  expect(ids.filter((id) => !subjects.includes(id))).toEqual([]);
  expect(new Set(ids).size).toBe(ids.length);
});

test("the history has a move, a merge and a reopened case", async () => {
  const followed = await db().alertEvent.findMany({
    where: { type: "case-changed" },
    include: { alert: true },
  });
  const moved = followed.filter(({ detail }: any) => detail.caseNumber);
  expect(moved.map(({ alert }) => alert.workerName)).toContain("avega");
  expect(await db().personAlias.count({ where: { merged: true } })).toBe(1);
  const statuses = (await db().membership.findMany()).map(({ spells }: any) =>
    spells
      .slice(0, 2)
      .map((each: any) => each.status)
      .join(),
  );
  expect(statuses).toContain("closed,active");
});

test("Alma Vega has every kind to do, two overdue, and something on each tab", async () => {
  const alerts = await alertsOf("avega");
  const toDo = alerts.filter((alert) => alert.status === "open");
  const clocks = toDo.map((alert) => readClock(alert, today, policy).state);
  expect(toDo.length).toBeGreaterThanOrEqual(20);
  expect(toDo.length).toBeLessThanOrEqual(40);
  expect(new Set(toDo.map((alert) => alert.kind))).toEqual(new Set(KINDS));
  expect(clocks.filter((state) => state === "overdue")).toHaveLength(2);
  expect(clocks).toContain("due-soon");
  expect(new Set(toDo.map((alert) => alert.caseId)).size).toBeLessThan(toDo.length);
  expect(toDo.some((alert) => alert.verifiedOn)).toBe(true);
  expect(toDo.some((alert) => alert.contactedOn && !alert.verifiedOn)).toBe(true);
  expect(new Set(alerts.map((alert) => alert.status))).toEqual(
    new Set(["open", "waiting", "held", "closed"]),
  );
});

test("every move and every disposition has been used, mostly on time", async () => {
  const events = await db().alertEvent.findMany({ distinct: "type" });
  expect(events.map(({ type }) => type)).toEqual(
    expect.arrayContaining([
      "news",
      "noted",
      "contacted",
      "returned",
      "verified",
      "held",
      "assigned",
      "closed",
      "reopened",
    ]),
  );
  const outcomes = await db().outcome.findMany({ distinct: "code", orderBy: { code: "asc" } });
  expect(outcomes.map(({ code }) => String(code))).toEqual(Object.keys(DISPOSITIONS));
  const closed = (await alertsOf()).filter((alert) => alert.closedOn);
  const late = closed.filter((alert) => alert.closedOn! > alert.dueOn);
  expect(late.length).toBeGreaterThan(0);
  expect(late.length).toBeLessThan(closed.length / 5);
  expect(await alertsOf(null)).not.toEqual([]);
});

test("cases come to agree after a change of benefits, and one does while its alert is open", async () => {
  const alerts = (await alertsOf()).filter(
    ({ finding, personId }) => personId && typeOf(finding).caseAgrees,
  );
  const ids = alerts.map((alert) => alert.personId!);
  const clients = await inRawTransaction((client) => loadClients(client, ids));
  const agrees = ({ finding, personId, closedOn }: (typeof alerts)[number]) =>
    typeOf(finding).caseAgrees!(finding, {
      client: clients.get(personId!)!,
      policy,
      today: closedOn ?? today,
    });
  const closed = alerts.filter((alert) => alert.closedOn && alert.finding.type === "benefit");
  expect(closed.length).toBeGreaterThan(3);
  expect(closed.filter((alert) => !agrees(alert))).toEqual([]);
  expect(alerts.some((alert) => !alert.closedOn && agrees(alert))).toBe(true);
});

test("each state match has raised alerts, and some of them have been worked", async () => {
  const sourcesOf = async (status?: "closed") =>
    (await db().alert.findMany({ where: { status } })).map((alert) => alert.source);
  const worked = ["pvs", "wage", "paris", "workers-comp", "caseload", "restricted"];
  expect(await sourcesOf("closed")).toEqual(expect.arrayContaining(worked));
  expect(await sourcesOf()).toEqual(expect.arrayContaining(["state-assets", "disqualified"]));
  const restricted = await db().taxFinding.findMany({ distinct: "source" });
  expect(restricted.map(({ source }) => source).sort()).toEqual(["beer", "irs"]);
  const fromCaseload = await db().alert.findMany({ where: { source: "caseload" } });
  expect(new Set(fromCaseload.map(({ kind }) => kind))).toEqual(
    new Set(["duplicate-aid", "identity"]),
  );
});

test("two people may see tax data, and a third's authorization has lapsed", async () => {
  const users = await db().user.findMany({ where: { taxAccessUntil: { not: null } } });
  const actors = await onDay(today, () => Promise.all(users.map((u) => loadActor(u.username))));
  expect(Object.fromEntries(actors.map((each) => [each!.username, each!.seesTaxData]))).toEqual({
    avega: true,
    dokafor: true,
    jcallahan: false,
  });
});

test("many sources know Alma Vega's new applicant, who has five quarters of wages", async () => {
  const membership = { status: "pending", case: { workerName: "avega" } } as const;
  const { personId } = await db().alert.findFirstOrThrow({
    where: { source: "pvs", person: { memberships: { some: membership } } },
  });
  const records = await db().exchangeRecord.findMany({
    where: { personId: personId! },
    select: { file: { select: { source: true } } },
  });
  const sources = records.map(({ file }) => file.source);
  expect(sources).toEqual(expect.arrayContaining(["bendex", "pvs", "paris", "state-assets"]));
  expect(sources.filter((source) => source === "wage").length).toBeGreaterThanOrEqual(5);
});

test("Alma Vega has requests in every state, and SSA has given every kind of answer", async () => {
  const alma = (await loadActor("avega"))!;
  const { counts } = await onDay(today, () => viewRequests(alma, {}));
  expect(counts.waiting).toBeGreaterThanOrEqual(2);
  expect(counts.unanswered).toBe(2);
  expect(await db().ssaRequest.count({ where: { status: "withdrawn" } })).toBe(1);
  expect(await db().unmatchedAnswer.count()).toBe(1);

  const files = await db().incomingFile.findMany({ where: { uploadedBy: SIMULATOR.username } });
  expect(new Set(files.map((file) => `${file.source} ${file.setAsideCount}`))).toEqual(
    new Set(["sves 0", "prisoner 0", "buy-in 0", "save 0", "quarters 0"]),
  );
  const answered = await db().ssaRequest.findMany({ where: { status: "answered" } });
  expect(answered.map(({ outcome }) => outcome)).toEqual(
    expect.arrayContaining([..."V135F*A"].map((code) => `${meaningOf(VERIFICATION, code)}.`)),
  );
});

test("the reimplementation file calls for a few adds and drops, and lists are not empty", async () => {
  const corrections = await db().bendexCorrection.findMany();
  expect(new Set(corrections.map(({ kind }) => kind))).toEqual(new Set(CORRECTION_KINDS));
  expect(corrections.length).toBeLessThan(25);
  const lines = [];
  for await (const batch of massChangeRoster.lines({}, { today, policy })) lines.push(...batch);
  expect(new Set(lines.map(({ settled }) => settled))).toEqual(new Set([true, false]));
  expect(await db().buyIn.count({ where: { status: "accepted" } })).toBeGreaterThan(0);
});

test("the published password opens the published accounts and no others", async () => {
  const users = await db().user.findMany();
  const opened = [];
  for (const { username, roles, passwordHash } of users) {
    if (await passwordMatches(passwordHash, DEMO_PASSWORD)) opened.push(`${username} ${roles}`);
  }
  expect(opened.sort()).toEqual(
    DEMO_SIGN_INS.map(({ username, role }) => `${username} ${role}`).sort(),
  );
  expect(new Set(users.map((user) => user.status))).toEqual(
    new Set(["active", "inactive", "expected"]),
  );
});

// Last, because it changes the agency.
test("a trainee runs tonight's exchange once, and only in the demo", async () => {
  const [alma, auditor] = [(await loadActor("avega"))!, (await loadActor("lhart"))!];
  const run = (actor = alma) => onDay(today, () => runExchange(actor));
  await expect(run()).rejects.toThrow("only in the demo");
  await db().installation.updateMany({ data: { demoLoadedOn: new Date(today) } });
  await expect(run(auditor)).rejects.toThrow("Your role does not allow this.");

  expect(await run()).toMatchObject({ files: 3, alertsOpened: 0 });
  const { counts } = await onDay(today, () => viewRequests(alma, {}));
  expect(counts).toMatchObject({ waiting: 0, unanswered: 2 });
  const entries = await db().auditEntry.findMany({ where: { action: "training.exchanged" } });
  expect(entries.map(({ actor }) => actor)).toEqual(["avega"]);
  // Only a buy-in that CMS refused goes again.
  const refused = await db().buyIn.count({ where: { status: "refused" } });
  expect(await run()).toMatchObject({ answers: refused });
});
