import { beforeAll, expect, test } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { Forbidden } from "@/lib/core/values/refusal";
import { addStaff } from "@/test/agency";
import { missingStandards, removeStandards, saveStandards, viewStandards } from "./snap-standards";

let admin: Actor;

const rising = (first: number) => Array.from({ length: 9 }, (_, at) => String(first + 200 * at));

const TYPED = {
  year: "2028",
  maximums: rising(315),
  minimum: "$26",
  standardDeductions: ["224", "236", "276", "317"],
  shelterCap: "792",
  homelessDeduction: "211.83",
  netLimits: rising(1370),
  grossLimits: rising(1781),
  changeThreshold: "150",
  qcTolerance: "61",
};

beforeAll(async () => void (admin = await addStaff("admin", ["admin"])));

test("an admin is warned of a year without standards until they are entered", async () => {
  const warningOn = (day: string) => {
    process.env.MATCHDESK_TODAY = day;
    return missingStandards(admin);
  };
  expect(await warningOn("2027-07-01")).toBeNull();
  expect(await warningOn("2027-09-01")).toEqual({ year: 2028, hasBegun: false });
  expect(await warningOn("2027-10-01")).toEqual({ year: 2028, hasBegun: true });

  await saveStandards(admin, TYPED);
  expect(await missingStandards(admin)).toBeNull();
  expect(await viewStandards(admin, {})).toMatchObject({
    year: 2028,
    isEntered: true,
    standards: { isRightYear: true, minimum: 26, homelessDeduction: 211.83 },
  });

  await removeStandards(admin, { year: "2028" });
  expect(await missingStandards(admin)).toEqual({ year: 2028, hasBegun: true });
});

test("figures that cannot be right are refused, and only an admin enters any", async () => {
  const save = (change: object) => saveStandards(admin, { ...TYPED, ...change });
  await expect(save({ shelterCap: "lots" })).rejects.toThrow(/amount in dollars/);
  await expect(save({ maximums: rising(315).reverse() })).rejects.toThrow(/larger figure/);
  await expect(save({ grossLimits: rising(1000) })).rejects.toThrow(/above its net limit/);
  const worker = await addStaff("avega", ["worker"]);
  await expect(saveStandards(worker, TYPED)).rejects.toThrow(Forbidden);
});
