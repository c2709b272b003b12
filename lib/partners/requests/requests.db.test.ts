import { text } from "node:stream/consumers";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { addMember } from "@/lib/caseload/add-member";
import { changePerson } from "@/lib/caseload/change-person";
import { createCase } from "@/lib/caseload/create-case";
import { bendexRecord } from "@/lib/core/exchanges/bendex/layout";
import { PRISONER_LAYOUT } from "@/lib/core/exchanges/prisoner/layout";
import { SVES_REQUEST_LAYOUT } from "@/lib/core/exchanges/sves/request-layout";
import { Forbidden, NotFound } from "@/lib/core/values/refusal";
import { downloadFile } from "@/lib/files/outgoing/download-file";
import { sendFile } from "@/lib/files/outgoing/send-file";
import { db } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { bendexFile } from "@/test/bendex-files";
import { freshDatabase } from "@/test/database";
import { svesAnswer } from "@/test/ssa-answers";
import { dismissException } from "./dismiss-exception";
import { requestClaim } from "./request-claim";
import { requestSves } from "./request-sves";
import { resendRequest } from "./resend-request";
import { viewExceptions } from "./view-exceptions";
import { listPersonRequests, viewRequests } from "./view-requests";
import { withdrawRequest } from "./withdraw-request";

const HEADER = "case_number,person_id,last_name,first_name,dob,ssn,programs,office,worker,status";
const IDA = "1001,P1,Quill,Ida,1950-01-02,900100001,SNAP,Central,avega,active";
const TOM = "1002,P2,Tern,Tom,1951-03-04,900100002,SNAP,North,nfox,active";
const IDA_FIELDS = { last_name: "Quill", first_name: "Ida", dob: "1950-01-02" };

let [worker, supervisor, stranger, auditor]: Actor[] = [];
let [ida, tom]: number[] = [];

const setToday = (day: string) => vi.stubEnv("MATCHDESK_TODAY", day);
const importCaseload = (...rows: string[]) => importText("caseload", [HEADER, ...rows].join("\n"));
const ask = (more = {}) => requestSves(worker!, { personId: ida, ...more });
const idasRequests = () => listPersonRequests(worker!, ida!);
const states = async () => (await idasRequests()).map((each) => each.state).reverse();

async function send() {
  const sent = await sendFile(system, "sves");
  if (!sent) return [];
  const lines = (await text((await downloadFile(system, sent.fileId)).content)).split("\n");
  expect(lines.pop()).toBe("");
  for (const line of lines) expect(line).toHaveLength(137);
  return lines.map((line) => SVES_REQUEST_LAYOUT.read(line).values);
}

async function askAndSend(more = {}) {
  await ask(more);
  return (await send())[0]!;
}

beforeEach(async () => {
  await freshDatabase();
  setToday("2026-11-02");
  worker = await addStaff("avega", ["worker"]);
  supervisor = await addStaff("dokafor", ["supervisor"]);
  stranger = await addStaff("nfox", ["worker", "supervisor"], { office: "North" });
  auditor = await addStaff("lhart", ["auditor"]);
  await changePolicy(system, { state: "MD" });
  await importCaseload(IDA, TOM);
  [ida, tom] = (await db().person.findMany({ orderBy: { externalId: "asc" } })).map(({ id }) => id);
});

afterEach(() => void vi.unstubAllEnvs());

describe("a request", () => {
  test("goes once, is answered, raises its alert and leaves a trail", async () => {
    const sent = await askAndSend();
    expect(sent).toMatchObject({ ssn: "900100001", stateCode: "021", category: "F" });
    expect(await send()).toEqual([]);
    expect(await states()).toEqual(["sent"]);

    const summary = await importText("sves", svesAnswer(sent, { dollars: 900 }));
    expect(summary.alertsOpened).toBe(1);
    expect((await viewRequests(worker!, {})).requests).toMatchObject([
      { name: "Quill, Ida", state: "answered", outcome: "SSN verified." },
    ]);
    const trail = await db().auditEntry.findMany({
      where: { personIds: { has: ida } },
      orderBy: { id: "asc" },
    });
    expect(trail.map((each) => each.action).join()).toContain("request.made,request.sent");
  });

  test("is refused to the wrong user, and without a state", async () => {
    const { id } = (await ask()).request;
    for (const [actor, refusal] of [
      [stranger!, NotFound],
      [auditor!, Forbidden],
    ] as const) {
      await expect(requestSves(actor, { personId: ida })).rejects.toThrow(refusal);
      await expect(withdrawRequest(actor, id)).rejects.toThrow(refusal);
      await expect(resendRequest(actor, id)).rejects.toThrow(refusal);
    }
    expect(await listPersonRequests(stranger!, ida!)).toEqual([]);
    const waiting = async (actor: Actor, whose?: string) =>
      (await viewRequests(actor, { whose })).counts.waiting;
    expect(await waiting(stranger!, "all")).toBe(0);
    expect([await waiting(supervisor!), await waiting(supervisor!, "all")]).toEqual([0, 1]);

    await changePolicy(system, { state: "" });
    await expect(ask()).rejects.toThrow(/which state/);
    await expect(send()).rejects.toThrow(/which state/);
  });

  test("shows the like one for ten days, unless the person has changed", async () => {
    const twice = await Promise.all([ask(), ask()]);
    expect(twice.map((each) => each.existing).sort()).toEqual([false, true]);
    await send();
    setToday("2026-11-12");
    expect(await ask({ kind: "title-xvi" })).toMatchObject({ existing: true });
    expect(await ask({ kind: "prisoner" })).toMatchObject({ existing: false });
    expect(await ask({ by: "other", claimNumber: "900200001B" })).toMatchObject({
      existing: false,
      request: { kind: "title-ii", maskedClaim: "••••0001B" },
    });
    setToday("2026-11-13");
    expect(await ask()).toMatchObject({ existing: false });
    await send();
    await changePerson(worker!, ida!, { ...IDA_FIELDS, last_name: "Reed" });
    expect(await ask()).toMatchObject({ existing: false });
  });

  test("can be withdrawn until it is sent", async () => {
    await withdrawRequest(worker!, (await ask()).request.id);
    expect(await send()).toEqual([]);
    const { id } = (await ask()).request;
    await send();
    await expect(withdrawRequest(worker!, id)).rejects.toThrow(/already gone/);
    expect(await viewRequests(worker!, { tab: "withdrawn" })).toMatchObject({
      counts: { waiting: 1, withdrawn: 1 },
      requests: [{ state: "withdrawn", sentOn: null }],
    });
  });

  test("is unanswered after three working days, and can then be sent again", async () => {
    setToday("2026-11-06");
    const sent = await askAndSend();
    const { id } = (await idasRequests())[0]!;
    setToday("2026-11-12");
    await expect(resendRequest(worker!, id)).rejects.toThrow(/went unanswered/);
    setToday("2026-11-13");
    const { counts } = await viewRequests(worker!, {});
    expect(counts).toEqual({ answered: 0, waiting: 0, unanswered: 1, withdrawn: 0 });
    await resendRequest(worker!, id);
    expect(await send()).toEqual([sent]);
    expect(await states()).toEqual(["sent"]);
  });

  test("with a never-issued SSN is left out, with the reason, outside training", async () => {
    await ask();
    setToday("");
    expect(await send()).toEqual([]);
    expect(await idasRequests()).toMatchObject([
      { state: "failed", outcome: expect.stringMatching(/never issued/) },
    ]);
    await expect(ask()).rejects.toThrow(/never issued/);
  });

  test("for a cross-referenced claim takes its number from the stored record", async () => {
    const entries = [
      { number: "900300001", bic: "D", kind: "O" },
      { number: "A01234567", bic: "A", kind: "C" },
    ];
    const titleII = {
      crossReferences: { entries },
      dualEntitlement: { account: "900300002", bic: "B" },
    };
    await importText("sves", svesAnswer({ ssn: "900100001" }, { dollars: 900, titleII }));
    const ref = await db().exchangeRecord.findFirstOrThrow();
    await expect(requestClaim(stranger!, { ...ref, index: 0 })).rejects.toThrow(NotFound);
    await expect(requestClaim(worker!, { ...ref, index: 1 })).rejects.toThrow(/civil service/);
    await expect(requestClaim(worker!, { ...ref, index: 2 })).rejects.toThrow(NotFound);
    const made = [];
    for (const index of ["0", "dual"]) made.push(await requestClaim(worker!, { ...ref, index }));
    expect(JSON.stringify(made)).not.toContain("90030000");
    expect(await send()).toMatchObject([
      { ssn: null, claimAccount: "900300001", bic: "D", titleIIRequest: "Y" },
      { ssn: null, claimAccount: "900300002", bic: "B", titleXVIRequest: null },
    ]);
  });
});

describe("an answer", () => {
  test("without our number goes to the waiting request that it fits", async () => {
    await ask({ kind: "prisoner" });
    await ask();
    const bare = { ...(await send())[1], stateData: null };
    await importText("sves", svesAnswer(bare, { date: "2026-10-30" }));
    expect(await states()).toEqual(["sent", "sent"]);
    await importText("sves", svesAnswer(bare));
    expect(await states()).toEqual(["sent", "answered"]);
  });

  test("about someone else answers nothing, whatever number it carries", async () => {
    const sent = await askAndSend();
    await importText("sves", svesAnswer({ ...sent, ssn: "900100002", lastName: "TERN" }));
    const stateData = sent.stateData!.replace("P1", "X9");
    await importText("sves", svesAnswer({ ...sent, ssn: "900999999", stateData }));
    expect(await states()).toEqual(["sent"]);
    expect(await db().unmatchedAnswer.count()).toBe(0);
  });

  test("that turns the request down says why", async () => {
    await importText("sves", svesAnswer(await askAndSend(), { code: null, error: "500" }));
    expect(await idasRequests()).toMatchObject([
      { state: "failed", outcome: expect.stringMatching(/not approved/) },
    ]);
  });

  test("to a prisoner request comes in the prisoner file, not with the verification", async () => {
    const sent = await askAndSend({ kind: "prisoner" });
    await importText("sves", svesAnswer(sent));
    expect(await states()).toEqual(["sent"]);
    await importText(
      "prisoner",
      PRISONER_LAYOUT.write({ request: sent, confinement: { status: "03" } }),
    );
    expect(await states()).toEqual(["answered"]);
  });
});

describe("the exceptions list", () => {
  test("has our answer that matches nobody, masked, for the supervisor alone", async () => {
    const sent = await askAndSend();
    await changePerson(worker!, ida!, { ...IDA_FIELDS, ssn: "900100009" });
    const lines = [svesAnswer(sent, { dollars: 900 }), svesAnswer({ ssn: "900999999" })];
    expect(await importText("sves", lines.join("\n"))).toMatchObject({ unmatched: 2 });
    expect(await states()).toEqual(["failed"]);

    const { exceptions } = await viewExceptions(supervisor!, {});
    expect(exceptions).toMatchObject([
      { reason: expect.stringMatching(/has changed/), answer: { maskedSsn: "•••-••-0001" } },
    ]);
    expect(JSON.stringify(exceptions)).not.toContain("90010000");
    expect((await viewExceptions(stranger!, {})).exceptions).toEqual([]);
    await expect(viewExceptions(worker!, {})).rejects.toThrow(Forbidden);

    const { id } = exceptions[0]!;
    await expect(dismissException(worker!, id)).rejects.toThrow(Forbidden);
    await expect(dismissException(stranger!, id)).rejects.toThrow(NotFound);
    await dismissException(supervisor!, id);
    expect(await db().unmatchedAnswer.count()).toBe(0);
  });

  test("has BENDEX records only when they answer our own submission", async () => {
    await sendFile(system, "bendata");
    await changePerson(worker!, ida!, { ...IDA_FIELDS, ssn: "900100009" });
    const line = (ssn: string, origin: string, controlData?: string) =>
      bendexRecord.write({
        claim: { account: ssn, communication: "NO FILE" },
        person: { ssn },
        request: { agency: "210", origin, controlData },
      });
    const lines = [
      line("900100001", "D"),
      line("900999997", "D", "P2"),
      line("900999998", "C", "P2"),
      line("900999999", "D", "X9"),
    ];
    expect((await importText("bendex", bendexFile("2026-11-02", lines))).unmatched).toBe(4);
    expect(await db().unmatchedAnswer.findMany({ orderBy: { id: "asc" } })).toMatchObject([
      { personId: ida, reason: "ssn-changed" },
      { personId: tom, reason: "other-ssn" },
    ]);
  });
});

describe("automatic requests", () => {
  const NEW = "1003,P3,Wren,Ada,1960-05-06,900100003,SNAP,Central,avega,active";
  const askedAbout = async () => (await send()).map((each) => each.lastName).sort();

  test("are off by default", async () => {
    await importCaseload(NEW);
    await changePerson(worker!, ida!, { ...IDA_FIELDS, last_name: "Reed" });
    expect(await db().ssaRequest.count()).toBe(0);
  });

  test("follow what an import adds or changes, and nothing else", async () => {
    await changePolicy(system, { automaticSves: "on" });
    const closed = "1004,P4,Gone,Al,1960-05-06,900100004,SNAP,Central,avega,closed";
    const noSsn = "1005,P5,Blank,Bo,1960-05-06,,SNAP,Central,avega,active";
    await importCaseload(
      IDA.replace("SNAP", "TANF"),
      TOM.replace("1951", "1952"),
      NEW,
      closed,
      noSsn,
    );
    expect((await viewRequests(worker!, {})).counts.waiting).toBe(1);
    expect(await askedAbout()).toEqual(["TERN", "WREN"]);

    // Wren was asked about today, and Quill never.
    await importCaseload(IDA.replace("1001", "1006"), NEW.replace("1003", "1006"), TOM);
    expect(await askedAbout()).toEqual(["QUILL", "TERN"]);
  });

  test("follow what a worker adds or changes", async () => {
    await changePolicy(system, { automaticSves: "on" });
    const member = (id: number, last_name: string) => {
      return {
        ...IDA_FIELDS,
        last_name,
        person_id: `P${id}`,
        ssn: `90010000${id}`,
        programs: "SNAP",
      };
    };
    await changePerson(worker!, ida!, { ...IDA_FIELDS, student: "yes" });
    await createCase(worker!, { case_number: "2001", ...member(6, "Finch") });
    const { id } = await db().case.findFirstOrThrow({ where: { number: "2001" } });
    await addMember(worker!, id, member(7, "Heron"));
    expect(await askedAbout()).toEqual(["FINCH", "HERON"]);

    await changePerson(worker!, ida!, { ...IDA_FIELDS, ssn: "900100009" });
    await changePerson(worker!, ida!, { ...IDA_FIELDS, last_name: "Reed" });
    expect(await send()).toMatchObject([{ ssn: "900100009", lastName: "REED" }]);
  });
});
