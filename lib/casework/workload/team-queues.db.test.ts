import { beforeEach, expect, test } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { deactivateUser } from "@/lib/admin/users/deactivate-user";
import { viewAlert } from "@/lib/casework/alert-page/view-alert";
import { viewQueue } from "@/lib/casework/alerts/view-queue";
import { Forbidden } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { hire, openLetterAgency, unemployment } from "@/test/letter-agency";
import { takeNext } from "./take-next";
import { removeTeamQueue, saveTeamQueue } from "./team-queues";

const JOBS = { name: "Jobs", kinds: ["new-job"], members: ["desk"] };

let caseworker: Actor;
let desk: Actor;
let teamQueueId: number;

beforeEach(async () => {
  caseworker = await openLetterAgency();
  desk = await addStaff("desk", ["worker"]);
  await saveTeamQueue(system, JOBS);
  teamQueueId = (await db().teamQueue.findFirstOrThrow()).id;
});

const workerOf = async (id: number) =>
  (await db().alert.findUniqueOrThrow({ where: { id } })).workerName;

test("new alerts of its kinds go to the team, whose members alone take them", async () => {
  const [job, benefit] = [await hire("ADA"), await unemployment("EVE", 200)];
  expect([await workerOf(job), await workerOf(benefit)]).toEqual([null, "avega"]);
  expect((await viewQueue(desk, {})).takeable).toMatchObject([
    { teamQueue: { name: "Jobs" }, count: 1 },
  ]);
  await expect(takeNext(caseworker, { teamQueueId })).rejects.toThrow(/No unassigned/);
  expect(await takeNext(desk, { teamQueueId })).toBe(job);
  expect((await viewAlert(desk, job)).canWork).toBe(true);
});

test("it stays there when its case changes hands, and returns when its taker leaves", async () => {
  const job = await hire("ADA");
  await addStaff("other", ["worker"]);
  await importText(
    "caseload",
    "case_number,person_id,last_name,dob,programs,worker\n1001,ADA,Quill,1980-01-01,SNAP,other",
  );
  expect(await workerOf(job)).toBeNull();
  await takeNext(desk, { teamQueueId });
  await deactivateUser(system, "desk");
  expect(await workerOf(job)).toBeNull();

  // With no member left it gets no more, and removing it gives back what it has.
  expect(await workerOf(await hire("EVE"))).toBe("avega");
  await removeTeamQueue(system, { id: teamQueueId });
  expect(await workerOf(job)).toBe("other");
});

test("a protected household's alerts stay with its worker", async () => {
  await db().person.update({ where: { externalId: "BEN" }, data: { protected: true } });
  expect(await workerOf(await hire("ADA"))).toBe("avega");
});

test("only an admin makes one, and it needs a name of its own, a rule and a member", async () => {
  await expect(saveTeamQueue(desk, JOBS)).rejects.toThrow(Forbidden);
  await expect(saveTeamQueue(system, JOBS)).rejects.toThrow(/this name/);
  await expect(saveTeamQueue(system, { ...JOBS, kinds: [] })).rejects.toThrow(/source or kind/);
  await expect(saveTeamQueue(system, { ...JOBS, members: ["nobody"] })).rejects.toThrow(
    /active worker/,
  );
});
