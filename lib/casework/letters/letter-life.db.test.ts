import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { decryptJson } from "@/lib/access/encryption";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { viewAlert } from "@/lib/casework/alert-page/view-alert";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { recordContact } from "@/lib/casework/alerts/record-contact";
import {
  extendReply,
  markConflict,
  recordReply,
  recordSignedRelease,
  saveMedicaidLimit,
} from "@/lib/casework/alerts/record-steps";
import { reopenAlert } from "@/lib/casework/alerts/reopen-alert";
import { NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { turnTo } from "@/test/adas-case";
import { importText, system } from "@/test/agency";
import { hire, match, openLetterAgency, unemployment } from "@/test/letter-agency";
import { printAndMail, sendLetter, textOfLetter } from "@/test/letters";
import { exported } from "@/test/results";
import { draftLetter } from "./draft-letter";
import { countWaitingLetters } from "./list-letters";
import { markMailed } from "./mail-letters";
import { dateLetter, openLetter, printBatch } from "./print-letters";
import { recordReturnedMail, withdrawLetter } from "./undo-letter";

let worker: Actor;

beforeEach(async () => {
  worker = await openLetterAgency();
});

afterEach(() => vi.unstubAllEnvs());

const view = (alertId: number) => viewAlert(worker, alertId);
const mailOf = async (alertId: number) =>
  (await view(alertId)).mail.map(({ kind, status }) => `${kind} ${status}`);
const stop = (alertId: number) => ({
  kind: "adverse-notice",
  alertId,
  change: { SNAP: "end" },
  oldAmount: { SNAP: "300" },
});
const reduce = (alertId: number) => ({
  ...stop(alertId),
  change: { SNAP: "reduce" },
  newAmount: { SNAP: "180" },
});
const close = (alertId: number, code: object, more = {}) =>
  closeAlert(worker, { alertId, code, ...more });

describe("a letter that waits", () => {
  test("starts no clock, and counts for nothing until it is mailed", async () => {
    const alertId = await unemployment("ADA", 200);
    const id = await draftLetter(worker, stop(alertId));
    await expect(close(alertId, { SNAP: 2 })).rejects.toThrow(/Mail the advance notice first/);
    expect(await markMailed(worker, { letterIds: [id], sentOn: "2027-03-11" })).toEqual([id]);
    await dateLetter(worker, id);
    await expect(close(alertId, { SNAP: 2 })).rejects.toThrow(/Mail the advance notice first/);
    expect(await countWaitingLetters(worker)).toBe(1);
  });

  test("is dated again when it prints, and follows a new address", async () => {
    const alertId = await unemployment("ADA", 200);
    const id = await draftLetter(worker, {
      ...stop(alertId),
      effectiveOn: "2027-04-01",
      recipient: "Ada Quill\n12 Elm St\nMarlow",
    });
    await db().case.update({ where: { number: "1001" }, data: { address: "7 New Way" } });
    await turnTo("2027-03-25");
    await printAndMail(worker, id);
    expect(await textOfLetter(worker, id)).toMatch(
      /7 New Way.*March 25, 2027.*change on May 1, 2027/,
    );
    expect((await view(alertId)).alert).toMatchObject({
      noticeOn: "2027-03-25",
      effectiveOn: "2027-05-01",
    });
  });

  test("is cancelled, and keeps no word of the match, when the alert closes as someone else's", async () => {
    const alertId = await unemployment("ADA", 200);
    const id = await draftLetter(worker, stop(alertId));
    await printBatch(worker, { which: "new" });
    await close(alertId, { SNAP: 7 }, { note: "Identity theft" });
    expect(await mailOf(alertId)).toEqual(["adverse-notice cancelled"]);
    await expect(printBatch(worker, { which: "waiting" })).rejects.toThrow(NotFound);
    await expect(openLetter(worker, id)).rejects.toThrow(NotFound);
    const row = await db().letter.findUniqueOrThrow({ where: { id } });
    expect(row).toMatchObject({ encryptedPdf: null, encryptedOrder: null });
    expect(JSON.stringify(decryptJson(row.encryptedContent))).not.toContain("860");
  });

  test("goes on without an alert that has closed", async () => {
    const [ada, ben] = [await hire("ADA"), await hire("BEN", "Gull Cafe")];
    const id = await draftLetter(worker, { kind: "request", alertId: ada, also: [ben] });
    await dateLetter(worker, id);
    await close(ada, { SNAP: 7 }, { note: "Another Ada" });
    expect(await markMailed(worker, { letterIds: [id], sentOn: "2027-03-11" })).toEqual([id]);
    const text = await textOfLetter(worker, await printAndMail(worker, id));
    expect(text).toContain("Gull Cafe");
    expect(text).not.toContain("Tern");
  });

  test("is cancelled when the figures behind its amounts change", async () => {
    const alertId = await unemployment("ADA", 200);
    await draftLetter(worker, reduce(alertId));
    await unemployment("ADA", 100, "2027-03-11");
    await turnTo("2027-03-12");
    expect(await mailOf(alertId)).toEqual(["adverse-notice cancelled"]);
  });
});

describe("a shared letter", () => {
  test("has one deadline, which can be set when it is written and extended from any alert", async () => {
    const [ada, ben] = [await hire("ADA"), await hire("BEN")];
    const letter = { kind: "request", alertId: ada, also: [ben] };
    await expect(sendLetter(worker, { ...letter, replyDueOn: "2027-03-19" })).rejects.toThrow(
      /before Mar 22/,
    );
    await sendLetter(worker, { ...letter, replyDueOn: "2027-03-25" });
    await extendReply(worker, { alertId: ada, until: "2027-04-03" });
    await turnTo("2027-03-30");
    expect((await view(ben)).alert).toMatchObject({ status: "waiting", replyDueOn: "2027-04-05" });
    await expect(sendLetter(worker, stop(ben))).rejects.toThrow(/through Apr 5/);
  });

  test("has one answer", async () => {
    const [ada, ben] = [await hire("ADA"), await hire("BEN")];
    await sendLetter(worker, { kind: "request", alertId: ada, also: [ben] });
    await recordReply(worker, { alertId: ada, note: "Called" });
    await turnTo("2027-03-30");
    expect(await mailOf(ben)).toEqual(["request answered"]);
    await expect(close(ben, { SNAP: 9 }, { noticeOn: "2027-03-30" })).rejects.toThrow(
      /has answered/,
    );
  });
});

test("returned mail is no failure to cooperate", async () => {
  const alertId = await hire("ADA");
  await recordReturnedMail(worker, {
    letterId: await sendLetter(worker, { kind: "request", alertId }),
  });
  await turnTo("2027-03-30");
  await expect(close(alertId, { SNAP: 9 }, { noticeOn: "2027-03-30" })).rejects.toThrow(
    /Returned mail/,
  );
  await expect(sendLetter(worker, stop(alertId))).rejects.toThrow(/only a lead/);
});

describe("after a notice for silence", () => {
  async function silence() {
    const alertId = await hire("ADA");
    const letterId = await sendLetter(worker, { kind: "request", alertId });
    await turnTo("2027-03-30");
    await sendLetter(worker, stop(alertId));
    return { alertId, letterId };
  }

  test("a late answer stops the cut until the match is verified", async () => {
    const { alertId } = await silence();
    await recordReply(worker, { alertId, note: "Never took the job" });
    expect((await view(alertId)).suggestion).toBeNull();
    await expect(close(alertId, { SNAP: 2 })).rejects.toThrow(/has since answered/);
  });

  test("a request that comes back after the closing is undone when the alert is reopened", async () => {
    const { alertId, letterId } = await silence();
    await close(alertId, { SNAP: 9 });
    expect(await recordReturnedMail(worker, { letterId })).toEqual([alertId]);
    await reopenAlert(system, { alertId, note: "It came back" });
    await expect(sendLetter(worker, stop(alertId))).rejects.toThrow(/only a lead/);
  });
});

describe("notice and outcome", () => {
  test("agree in action and amount", async () => {
    const [ada, ben] = [await unemployment("ADA", 200), await unemployment("BEN", 200)];
    await sendLetter(worker, reduce(ada));
    await sendLetter(worker, stop(ben));
    await expect(close(ada, { SNAP: 2 }, { noticeOn: "2027-03-11" })).rejects.toThrow(
      /will go down/,
    );
    await expect(close(ada, { SNAP: 4 }, { amount: { SNAP: "200" } })).rejects.toThrow(
      /loses \$120/,
    );
    await expect(close(ben, { SNAP: 4 })).rejects.toThrow(/will stop/);
    expect((await view(ben)).suggestion?.code).toBe(2);
    await close(ada, { SNAP: 4 });
    expect(await exported("outcomes")).toMatchObject([
      { code: 4, monthlyAmount: "120.00", noticeOn: "2027-03-11", effectiveOn: "2027-04-01" },
    ]);
  });

  test("a notice does not outlast its figures", async () => {
    const alertId = await unemployment("ADA", 200);
    await sendLetter(worker, reduce(alertId));
    await unemployment("ADA", 100, "2027-03-11");
    await expect(close(alertId, { SNAP: 4 })).rejects.toThrow(/out of date/);
  });

  test("a mailed notice that proves wrong is withdrawn, once", async () => {
    const alertId = await unemployment("ADA", 200);
    await sendLetter(worker, stop(alertId));
    await close(alertId, { SNAP: 7 }, { note: "Identity theft" });
    await reopenAlert(system, { alertId, note: "Look again" });
    await close(alertId, { SNAP: 8 });
    expect(await mailOf(alertId)).toEqual(["adverse-notice mailed", "withdrawal drafted"]);
    const id = await printAndMail(worker, (await view(alertId)).mail[1]!.id);
    expect(await textOfLetter(worker, id)).toMatch(
      /notice of March 11, 2027.*SNAP benefits will not change/,
    );
  });

  test("a withdrawn notice supports nothing", async () => {
    const alertId = await unemployment("ADA", 200);
    await withdrawLetter(worker, { letterId: await sendLetter(worker, stop(alertId)) });
    await expect(close(alertId, { SNAP: 2 })).rejects.toThrow(/advance notice/);
  });

  test("an exception to notice is one from the list that fits, with a note", async () => {
    const alertId = await unemployment("ADA", 200);
    const excepted = (SNAP: string, note = "Signed form of 10 March") =>
      close(alertId, { SNAP: 2 }, { amount: { SNAP: "300" }, exception: { SNAP }, note });
    await expect(excepted("urgent")).rejects.toThrow(/from the list/);
    await expect(excepted("all-died")).rejects.toThrow(/does not apply/);
    await expect(excepted("requested", "")).rejects.toThrow(/note/);
    await excepted("requested");
    expect((await view(alertId)).history[0]!.outcomes[0]).toContain("asked in writing");
  });
});

describe("Medicaid", () => {
  const ends = (alertId: number, persons: number[] = []) => ({
    kind: "adverse-notice",
    alertId,
    change: { MEDICAID: "end" },
    persons,
  });

  test("asks first, then names the adult and the regulation, and never the child", async () => {
    const alertId = await unemployment("CAL", 600);
    await expect(sendLetter(worker, ends(alertId))).rejects.toThrow(/Ask the household first/);
    await sendLetter(worker, { kind: "request", alertId });
    await expect(sendLetter(worker, ends(alertId))).rejects.toThrow(/through Apr 12/);
    await recordReply(worker, { alertId, note: "It is right" });
    await expect(sendLetter(worker, ends(alertId))).rejects.toThrow(/Medicaid limit first/);
    await saveMedicaidLimit(worker, { alertId, limit: "2400" });
    const dot = await db().person.findUniqueOrThrow({ where: { externalId: "DOT" } });
    await expect(sendLetter(worker, ends(alertId, [dot.id]))).rejects.toThrow(/child under 19/);
    const text = await textOfLetter(worker, await sendLetter(worker, ends(alertId)));
    expect(text).toMatch(
      /Medicaid will stop for Cal Reed\..*\$2,580.*limit is \$2,400.*42 CFR 435\.601, 435\.603/,
    );
    await close(alertId, { SNAP: 8, MEDICAID: 2 });
  });

  test("keeps its limit, and asks and cuts nothing when both incomes lie on one side of it", async () => {
    const alertId = await unemployment("GUS", 200);
    await saveMedicaidLimit(worker, { alertId, limit: "1800" });
    expect((await view(alertId)).alert.medicaidLimit).toBe(180000);
    expect(
      await textOfLetter(worker, await sendLetter(worker, { kind: "request", alertId })),
    ).not.toContain("Medicaid");
    await turnTo("2027-05-03");
    await expect(sendLetter(worker, ends(alertId))).rejects.toThrow(/same side/);
    await expect(
      close(alertId, { SNAP: 8, MEDICAID: 2 }, { noticeOn: "2027-05-03" }),
    ).rejects.toThrow(/same side/);
  });
});

describe("a lead that SNAP must hold", () => {
  test("is asked about for Medicaid with no word of SNAP, and silence costs no SNAP", async () => {
    const alertId = await hire("CAL");
    const text = await textOfLetter(worker, await sendLetter(worker, { kind: "request", alertId }));
    expect(text).toContain("Your Medicaid benefits may go down");
    expect(text).not.toContain("SNAP");
    await turnTo("2027-05-03");
    await expect(sendLetter(worker, stop(alertId))).rejects.toThrow(/must not act/);
  });

  test("gets no automatic letter, and by setting is held by itself", async () => {
    const [eve, ada] = [await hire("EVE"), await hire("ADA")];
    await changePolicy(system, { automaticNewHireLetter: "on" });
    await turnTo("2027-03-12");
    expect([await mailOf(eve), await mailOf(ada)]).toEqual([[], ["request drafted"]]);
    await expect(recordContact(worker, { alertId: eve, sentOn: "2027-03-12" })).rejects.toThrow(
      /must not act/,
    );
    await changePolicy(system, { automaticHold: "on" });
    await turnTo("2027-03-13");
    expect((await view(eve)).alert).toMatchObject({ status: "held", returnsOn: "2027-12-01" });
    expect((await view(ada)).alert.status).toBe("open");
  });
});

describe("the right letter", () => {
  const kindsOf = async (alertId: number) => (await view(alertId)).letters!.kinds;

  test("for a match that would raise benefits threatens nothing", async () => {
    await importText("income", "person_id,type,monthly_amount,start\nADA,ui,2000,2027-01-01");
    const alertId = await unemployment("ADA", 200);
    expect(await kindsOf(alertId)).toEqual(["voluntary-request"]);
    await expect(sendLetter(worker, { kind: "request", alertId })).rejects.toThrow(/does not fit/);
    await sendLetter(worker, { kind: "voluntary-request", alertId });
    expect((await view(alertId)).alert).toMatchObject({ status: "waiting", replyDueOn: null });
  });

  test("for a result with nothing to ask is none", async () => {
    const alertId = await hire("ADA");
    await close(alertId, { SNAP: 7 }, { note: "Another Ada" });
    await reopenAlert(system, { alertId, note: "Look again" });
    expect(await kindsOf(alertId)).toEqual([]);
  });

  test("to a bank has the file's address, and waits for a release that is signed and recent", async () => {
    const alertId = await match(
      "ADA",
      "state-assets",
      "tax_year,payer,payer_address,amount",
      `2027,Bay Bank,"2 Dock St, Marlow",900`,
    );
    await markConflict(worker, { alertId, note: "No account was reported" });
    const letter = { alertId, ...(await view(alertId)).letters!.thirdParties[0]! };
    expect(letter).toMatchObject({ kind: "bank", recipient: "Bay Bank\n2 Dock St\nMarlow" });
    await expect(sendLetter(worker, letter)).rejects.toThrow(/sign a release/);
    await sendLetter(worker, { kind: "release", alertId, personId: letter.personId });
    await recordSignedRelease(worker, {
      alertId,
      personId: letter.personId,
      signedOn: "2027-03-11",
    });
    expect(await textOfLetter(worker, await sendLetter(worker, letter))).toContain(
      "signed a release on March 11",
    );
    await turnTo("2027-06-10");
    await expect(sendLetter(worker, letter)).rejects.toThrow(/sign a release/);
  });
});
