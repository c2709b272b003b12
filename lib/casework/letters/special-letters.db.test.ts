import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { viewAlert } from "@/lib/casework/alert-page/view-alert";
import { db } from "@/lib/platform/database";
import { importBendex, newestAlertId } from "@/test/adas-case";
import { adasBendex } from "@/test/adas-records";
import { importText } from "@/test/agency";
import { match, openLetterAgency } from "@/test/letter-agency";
import { sendLetter, textOfLetter } from "@/test/letters";
import { prisonerLine, svesLine } from "@/test/ssa-files";
import { requestSave } from "@/lib/partners/save/request-save";

let worker: Actor;

beforeEach(async () => {
  worker = await openLetterAgency();
  const ada = { where: { externalId: "ADA" } };
  await db().person.update({ ...ada, data: { dob: new Date("1960-05-05") } });
});

afterEach(() => vi.unstubAllEnvs());

const imported = (file: Promise<unknown>) => file.then(newestAlertId);

test.each([
  ["ssa-inquiry", () => imported(importBendex(adasBendex(900))), "gets $900 a month"],
  [
    "jail-inquiry",
    () => imported(importText("prisoner", prisonerLine("2027-01-05"))),
    "Date of admission",
  ],
  [
    "state-inquiry",
    () => match("ADA", "paris", "match,state,start", "interstate,DE,2027-01-01"),
    "Delaware",
  ],
])("the %s names the person, and starts no clock for the household", async (kind, raise, says) => {
  const alertId = await raise();
  const id = await sendLetter(worker, { kind, alertId, recipient: "Records\n1 Main St" });
  const text = await textOfLetter(worker, id);
  expect(text).toContain("Ada Quill, born May 5, 1960");
  expect(text).toContain(says);
  expect((await viewAlert(worker, alertId)).alert).toMatchObject({
    thirdPartyAskedOn: "2027-03-11",
    replyDueOn: null,
  });
});

test("the citizenship notice gives 95 days", async () => {
  await importText(
    "caseload",
    "case_number,person_id,last_name,first_name,dob,programs\n1001,ADA,Quill,Ada,1960-05-05,SNAP MEDICAID",
  );
  const alertId = await imported(importText("sves", svesLine({ verification: { code: "B" } })));
  const id = await sendLetter(worker, { kind: "citizenship-notice", alertId });
  expect(await textOfLetter(worker, id)).toContain("proof of citizenship by June 14, 2027");
  expect((await viewAlert(worker, alertId)).alert.replyDueOn).toBe("2027-06-14");
});

test("the immigration notice begins the period of a verification that is under way", async () => {
  const { personId, caseId } = await db().membership.findFirstOrThrow({
    where: { person: { externalId: "ADA" } },
  });
  const letter = { kind: "immigration-notice", personId };
  await expect(sendLetter(worker, letter)).rejects.toThrow(/No verification/);
  await requestSave(worker, {
    caseId,
    people: [personId],
  });
  expect(await textOfLetter(worker, await sendLetter(worker, letter))).toContain(
    "by June 14, 2027",
  );
  expect((await db().saveCheck.findFirstOrThrow()).periodEndsOn).toEqual(new Date("2027-06-14"));
});
