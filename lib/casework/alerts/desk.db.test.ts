import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { viewAlert } from "@/lib/casework/alert-page/view-alert";
import { bulkLetters } from "@/lib/casework/letters/bulk-letters";
import { draftLetter } from "@/lib/casework/letters/draft-letter";
import { recordReturnedMail } from "@/lib/casework/letters/undo-letter";
import { NotFound } from "@/lib/core/values/refusal";
import { noticesAfter } from "@/lib/entry/api/outcome-notices";
import { db } from "@/lib/platform/database";
import { turnTo } from "@/test/adas-case";
import { addStaff, importText } from "@/test/agency";
import { hire, openLetterAgency, unemployment } from "@/test/letter-agency";
import { printAndMail, sendLetter } from "@/test/letters";
import { closeAlert } from "./close-alert";
import { recordReply, recordVerification, saveMedicaidLimit } from "./record-steps";
import { reopenAlert } from "./reopen-alert";
import { afterClosing, takeBackClosing } from "./take-back";
import { viewQueue } from "./view-queue";

let worker: Actor;
let supervisor: Actor;

beforeEach(async () => {
  worker = await openLetterAgency();
  supervisor = await addStaff("dokafor", ["supervisor"]);
  await importText(
    "benefits",
    "case_number,program,start,monthly_amount\n1001,SNAP,2026-10-01,562",
  );
});

afterEach(() => void vi.restoreAllMocks());

const rows = async (query = {}) => (await viewQueue(supervisor, query)).alerts;
const row = async () =>
  (await rows()).map(({ nextStep, news }) => [nextStep, news].filter(Boolean).join(" ")).join();

describe("the next step", () => {
  test("follows a lead from its request to its closing", async () => {
    const alertId = await hire("ADA");
    expect(await row()).toBe("ask");
    const letterId = await draftLetter(worker, { kind: "request", alertId });
    expect(await row()).toBe("mail");
    await printAndMail(worker, letterId);
    expect(await row()).toBe("wait");
    await recordReturnedMail(worker, { letterId });
    expect(await row()).toBe("readdress returned");
    await sendLetter(worker, { kind: "request", alertId });
    await turnTo("2027-03-23");
    expect(await row()).toBe("notice ran-out");
    await recordReply(worker, { alertId, note: "Stubs" });
    expect(await row()).toMatch(/ replied$/);
    await recordVerification(worker, { alertId, note: "Stubs" });
    await sendLetter(worker, { kind: "adverse-notice", alertId, change: { SNAP: "end" } });
    expect(await row()).toBe("close");
    await closeAlert(worker, { alertId, code: { SNAP: 2 }, amount: { SNAP: "562" } });
    await turnTo("2027-03-24");
    await reopenAlert(supervisor, { alertId, note: "Check the stubs" });
    expect(await row()).toMatch(/ reopened$/);
  });

  test("a late answer that verifies nothing leads to no notice", async () => {
    const alertId = await hire("ADA");
    await sendLetter(worker, { kind: "request", alertId });
    await turnTo("2027-03-23");
    await recordReply(worker, { alertId, note: "Never worked there" });
    expect(await row()).toBe("review replied");
  });

  test("an unanswered request leads to TANF's notice, though SNAP is held", async () => {
    await importText(
      "caseload",
      "case_number,person_id,last_name,dob,programs\n1003,EVE,Stone,1990-01-01,SNAP TANF",
    );
    const alertId = await hire("EVE");
    await sendLetter(worker, { kind: "request", alertId });
    await turnTo("2027-03-23");
    expect((await viewAlert(worker, alertId)).step).toMatchObject({
      id: "notice",
      programs: ["TANF"],
    });
  });

  test("a program whose notice stands is not noticed again by default", async () => {
    const alertId = await unemployment("GUS", 200);
    await sendLetter(worker, { kind: "adverse-notice", alertId, change: { SNAP: "end" } });
    expect(await viewAlert(worker, alertId)).toMatchObject({
      step: { id: "limit" },
      letters: { noticed: ["SNAP"] },
    });
  });

  test("asks for the Medicaid limit first, and the queue filters by it", async () => {
    const [, gus, eve] = [await hire("ADA"), await hire("GUS"), await hire("EVE")];
    expect((await rows({ step: "limit" })).map(({ id }) => id)).toEqual([gus]);
    expect((await rows({ step: "hold" })).map(({ id }) => id)).toEqual([eve]);
    await saveMedicaidLimit(worker, { alertId: gus, limit: "1835" });
    expect(await viewAlert(worker, gus)).toMatchObject({
      step: { id: "ask", programs: ["SNAP"] },
      suggestions: { MEDICAID: { code: 8 } },
    });
  });

  test("a job that the case now budgets is counted once against the Medicaid limit", async () => {
    const alertId = await hire("GUS");
    await importText(
      "income",
      "person_id,type,payer,monthly_amount,start\nGUS,wages,Tern Bakery,950,2027-03-01",
    );
    expect((await viewAlert(worker, alertId)).medicaid?.income).toEqual({
      budgeted: 0,
      matched: 100000,
    });
  });
});

test("requests are written for a selection, one to a household, and never a notice", async () => {
  await hire("ADA");
  await hire("BEN");
  const [held, verified] = [await hire("EVE"), await unemployment("GUS", 200)];
  const alerts = (await rows()).map(({ id, version }) => `${id}:${version}`);
  const { done, skipped } = await bulkLetters(worker, { alerts });
  expect(done).toBe(2);
  expect(skipped.map(({ alertId }) => alertId)).toEqual([held, verified]);
  expect(await db().letter.findMany()).toMatchObject([
    { kind: "request", alertIds: { length: 2 } },
  ]);
  const stranger = await addStaff("other", ["worker"]);
  expect((await bulkLetters(stranger, { alerts })).done).toBe(0);
});

describe("taking a closing back", () => {
  const close = async (code = 8) => {
    const alertId = await hire("ADA");
    await sendLetter(worker, { kind: "request", alertId });
    return {
      alertId,
      alert: await closeAlert(worker, { alertId, code: { SNAP: code }, note: "Why" }),
    };
  };

  test("puts the alert back as it was, keeps both in the log, and tells no other system", async () => {
    const { alertId } = await close();
    await takeBackClosing(worker, { alertId });
    expect(await rows()).toMatchObject([
      { status: "waiting", returnsOn: "2027-03-22", completedOn: null, news: null },
    ]);
    expect(await noticesAfter(undefined, 10)).toEqual([]);
    expect(
      await db().auditEntry.count({
        where: { action: { in: ["alert.closed", "alert.taken-back"] } },
      }),
    ).toBe(2);

    const { note } = await afterClosing(
      worker,
      await closeAlert(worker, { alertId, code: { SNAP: 1 } }),
    );
    expect(note).toContain("(code 1)");
    expect(note).not.toMatch(/code 8|taken back/);
  });

  test("is for the one who closed it, and only for a minute", async () => {
    const { alertId } = await close();
    await expect(takeBackClosing(supervisor, { alertId })).rejects.toThrow(NotFound);
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 61_000);
    await expect(takeBackClosing(worker, { alertId })).rejects.toThrow(/too late/);
  });

  test("is refused once the eligibility system has the outcome", async () => {
    const { alertId } = await close();
    await noticesAfter(undefined, 10);
    await expect(takeBackClosing(worker, { alertId })).rejects.toThrow(/already has/);
  });

  test("is not offered where records were destroyed", async () => {
    const { alertId, alert } = await close(7);
    expect(await afterClosing(worker, alert)).toMatchObject({ canTakeBack: false });
    await expect(takeBackClosing(worker, { alertId })).rejects.toThrow(/changed records/);
  });
});
