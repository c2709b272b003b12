import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { writeAnswer, writeError } from "@/lib/core/exchanges/sves/solq/commarea";
import { decodeEbcdic } from "@/lib/core/records/ebcdic";
import { Forbidden, NotFound } from "@/lib/core/values/refusal";
import { answerCommarea } from "@/lib/entry/training/simulated-ssa/solq";
import { listFiles } from "@/lib/files/intake/view-files";
import { sendFile } from "@/lib/files/outgoing/send-file";
import { resendRequest } from "@/lib/partners/requests/resend-request";
import { db } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { type TestGateway, paying, startGateway } from "@/test/solq-gateway";
import { svesAnswer } from "@/test/ssa-answers";
import { askSsaNow } from "./ask-ssa-now";

let gateway: TestGateway;
let worker: Actor;
let personId: number;

const simulator = async () => answerCommarea;
const ask = (more = {}) => askSsaNow(worker, { personId, ...more }, simulator);

function setSecrets(secrets: Record<string, string>) {
  for (const [name, value] of Object.entries(secrets)) vi.stubEnv(`MATCHDESK_SOLQ_${name}`, value);
}

async function expectFailure(outcome: RegExp, canQueue = true) {
  const result = await ask();
  expect(result).toMatchObject({
    answered: false,
    outcome: expect.stringMatching(outcome),
    canQueue,
  });
  expect(await db().exchangeRecord.count()).toBe(0);
  return result.requestId;
}

beforeAll(async () => void (gateway = await startGateway()));
afterAll(() => gateway.stop());
afterEach(() => void vi.unstubAllEnvs());

beforeEach(async () => {
  await freshDatabase();
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
  setSecrets({ TOKEN: gateway.token, CA_FILE: gateway.files.ca });
  Object.assign(gateway, { received: [], reply: paying(1234) });
  worker = await addStaff("avega", ["worker"]);
  await changePolicy(system, { state: "MD", solqGateway: gateway.url, solqAgency: "md001" });
  await importText(
    "caseload",
    "case_number,person_id,last_name,first_name,dob,ssn,programs,worker\n" +
      "1001,P1,Quillfeather,Marguerite,1950-01-02,900100001,SNAP,avega",
  );
  personId = (await db().person.findFirstOrThrow()).id;
});

test("an answer raises its alert, can come twice, and stays out of the list of files", async () => {
  expect(await ask()).toMatchObject({ answered: true, alertsOpened: 1 });
  expect(await ask()).toMatchObject({ answered: true, alertsOpened: 0 });
  const { commarea, headers } = gateway.received[0]!;
  expect(headers["content-length"]).toBe("2570");
  expect(decodeEbcdic(commarea).slice(0, 75)).toBe(
    "QV00A021AVEGA               900100001            MARGU QUILLFE01021950MD001",
  );
  expect(await db().alert.findMany()).toMatchObject([
    { source: "sves", kind: "unreported-income" },
  ]);
  expect(await db().exchangeRecord.count()).toBe(2);
  expect((await listFiles(system, {})).files.map((file) => file.source)).toEqual(["caseload"]);
  const entry = await db().auditEntry.findFirst({ where: { action: "solq.asked" } });
  expect(entry).toMatchObject({ actor: "avega", personIds: [personId] });
});

test("an answer about a claim number reaches the person", async () => {
  const result = await ask({ by: "other", claimNumber: "900200001B" });
  expect(result).toMatchObject({ answered: true, alertsOpened: 1 });
});

test("a token in a file, or a client certificate, serves as well", async () => {
  setSecrets({ TOKEN: "", TOKEN_FILE: gateway.files.token });
  expect(await ask()).toMatchObject({ answered: true });
  setSecrets({ TOKEN_FILE: "", CERT_FILE: gateway.files.cert, KEY_FILE: gateway.files.key });
  expect(await ask()).toMatchObject({ answered: true });
  expect(gateway.received[1]!.headers.authorization).toBeUndefined();
});

test("a wrong token fails, and an unknown gateway is sent nothing", async () => {
  setSecrets({ TOKEN: "wrong" });
  await expectFailure(/did not accept/);
  setSecrets({ TOKEN: gateway.token, CA_FILE: "" });
  await expectFailure(/connection to the gateway failed.*SELF_SIGNED/);
  expect(gateway.received).toHaveLength(1);
});

test("an error code is explained, and only SSA's own trouble is worth queueing", async () => {
  gateway.reply = (commarea) => writeError(commarea, "E120");
  await expectFailure(/could not verify the SSN/, false);
  gateway.reply = (commarea) => writeError(commarea, "S400");
  await expectFailure(/short of memory/);
});

test("a redirect, an overlong answer and someone else's answer are not taken", async () => {
  gateway.reply = (_, response) => (response.writeHead(307, { location: gateway.url }).end(), null);
  await expectFailure(/HTTP status 307/);
  expect(gateway.received).toHaveLength(1);
  gateway.reply = () => new Uint8Array(100_000);
  await expectFailure(/too long/);
  gateway.reply = (commarea) => writeAnswer(commarea, svesAnswer({ ssn: "900100002" }));
  await expectFailure(/someone else/);
});

test("a gateway that is silent or stalls times out, and the query can go overnight", async () => {
  await changePolicy(system, { solqSeconds: "1" });
  gateway.reply = () => null;
  await resendRequest(worker, await expectFailure(/within 1 second/));
  gateway.reply = (_, response) => (response.write("part"), null);
  await resendRequest(worker, await expectFailure(/within 1 second/));
  expect(await sendFile(system, "sves")).toMatchObject({ records: 1 });
});

test("nothing is sent for the wrong user, or before SOLQ is set up", async () => {
  const asOther = async (...user: Parameters<typeof addStaff>) =>
    askSsaNow(await addStaff(...user), { personId }, simulator);
  await expect(asOther("bchen", ["worker"])).rejects.toThrow(NotFound);
  await expect(asOther("lhart", ["auditor"])).rejects.toThrow(Forbidden);

  vi.stubEnv("MATCHDESK_TODAY", "");
  await expect(ask()).rejects.toThrow(/never issued/);
  setSecrets({ TOKEN: "" });
  await expect(ask()).rejects.toThrow(/no token or client certificate/);
  setSecrets({ CERT_FILE: gateway.files.ca, KEY_FILE: gateway.files.key });
  await expect(ask()).rejects.toThrow(/must be a pair/);
  await changePolicy(system, { solqGateway: "" });
  await expect(ask()).rejects.toThrow(/SOLQ is off/);
  const plain = { solqGateway: gateway.url.replace("https", "http") };
  await expect(changePolicy(system, plain)).rejects.toThrow(/https:/);

  expect(gateway.received).toEqual([]);
  expect(await db().ssaRequest.count()).toBe(0);
});

test("in training with no gateway, the simulated SSA answers", async () => {
  await changePolicy(system, { solqGateway: "" });
  expect(await ask()).toMatchObject({ answered: true });
  expect(gateway.received).toEqual([]);
});
