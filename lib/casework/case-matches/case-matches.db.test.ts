import { beforeEach, describe, expect, test } from "vitest";
import { Forbidden, NotFound } from "@/lib/core/values/refusal";
import { auditTrail } from "@/test/accounts";
import { addStaff, importText } from "@/test/agency";
import { bendexFile } from "@/test/bendex-files";
import { freshDatabase } from "@/test/database";
import { ADA, BEN, CAL, DEE, importHouseholds, importRows } from "@/test/state-matches";
import { viewCasePvs } from "./view-case-pvs";
import { viewCaseWages } from "./view-case-wages";

const worker = () => addStaff("avega", ["worker"]);

beforeEach(async () => {
  process.env.MATCHDESK_TODAY = "2026-11-09";
  await freshDatabase();
  await importHouseholds();
});

describe("PVS", () => {
  const COLUMNS =
    "benefit,issued,amount,check_number,week_ending,weekly_amount,remaining,maximum,reported_earnings";

  test("a split check is one payment, however many files repeat it", async () => {
    const halves = [
      `${ADA},UI,2026-09-29,300,4001,2026-09-19,300,4500,7800,`,
      `${ADA},UI,2026-09-29,250,4001,2026-09-26,300,4250,7800,75`,
    ];
    await importRows("pvs", COLUMNS, halves, "2026-10-08");
    const next = `${ADA},UI,2026-10-13,600,4002,2026-10-10,300,3650,,`;
    await importRows("pvs", COLUMNS, [...halves, next]);

    const { members, months } = await viewCasePvs(await worker(), "1001");
    expect(members.map(({ name, claims }) => [name, claims.length])).toEqual([
      ["Ada Quill", 1],
      ["Ben Quill", 0],
      ["Cal Quill", 0],
    ]);
    expect(members[0]!.claims[0]).toMatchObject({
      maximum: 780_000,
      weeklyAmount: 30_000,
      remaining: 365_000,
      checks: [
        { number: "4002", amount: 60_000, reportedEarnings: null },
        { amount: 55_000, weeksEnding: ["2026-09-19", "2026-09-26"], reportedEarnings: 7500 },
      ],
    });
    expect(months).toEqual({
      incomes: ["ui"],
      rows: [
        { month: "2026-11", amounts: [{ paid: null, budgeted: 50_000 }] },
        { month: "2026-10", amounts: [{ paid: 60_000, budgeted: 50_000 }] },
        { month: "2026-09", amounts: [{ paid: 55_000, budgeted: 50_000 }] },
      ],
    });
  });

  test("Social Security has its previous amount, from PVS rows or from BENDEX", async () => {
    const rows = [`${ADA},RSDI,2026-08-03,900`, `${ADA},RSDI,2026-09-03,950`];
    await importRows("pvs", "benefit,issued,amount", rows, "2026-09-08");
    const pvs = async () => (await viewCasePvs(await worker(), "1001")).members[0]!.socialSecurity;
    expect(await pvs()).toMatchObject({
      current: { amount: 95_000 },
      previous: { amount: 90_000, asOf: "2026-08-03" },
      message: null,
    });

    await importText("bendex", bendexFile("2026-11-02", [{ ssn: "900300001", dollars: 1010 }]));
    expect(await pvs()).toMatchObject({
      current: { amount: 101_000 },
      previous: { amount: 95_000 },
      claims: [{ source: "bendex", status: "Being paid" }],
      message: { field: { value: "MATCHED" } },
    });
  });

  test("someone else's file shows that a claim has stopped", async () => {
    await importRows("pvs", COLUMNS, [`${BEN},UI,2026-09-15,600,1,,300,900,,`], "2026-10-08");
    const prompts = async () => (await viewCasePvs(await worker(), "1001")).members[1]!.prompts;
    expect(await prompts()).toEqual([]);
    await importRows("pvs", COLUMNS, [`${DEE},UI,2026-10-13,600,2,,300,900,,`]);
    expect(await prompts()).toEqual([expect.stringContaining("Ask whether Ben has a job")]);
  });
});

describe("quarterly wages", () => {
  beforeEach(async () => {
    await importRows("wage", "quarter,employer,wages", [
      `${ADA},2026Q2,Tern Bakery,2000`,
      `${ADA},2026Q2,Pine Hardware,1500`,
      `${BEN},2026Q2,Bay Logistics,800`,
      `${CAL},2026Q2,Corner Cafe,600`,
      `${ADA},2026Q1,Tern Bakery,1900`,
      `${BEN},2026Q1,Bay Logistics,4000`,
      `900300002,Stranger,Zed,2026Q2,Far Away Inc,9000`,
    ]);
  });

  test("the quarter counts those on aid, against the budget of its months", async () => {
    const { wages, quarters, doubts } = await viewCaseWages(await worker(), "1001", "nonsense");
    expect(quarters).toEqual(["2026Q2", "2026Q1"]);
    expect(wages!.result).toMatchObject({
      overLimit: true,
      finding: { sourceAmount: 430_000, caseAmount: 180_000 },
    });
    const [ada, ben, cal] = wages!.members;
    expect(ada!.employers.map(({ payer }) => payer.name)).toEqual(["Tern Bakery", "Pine Hardware"]);
    expect(ben!.months.map(({ onAid }) => onAid)).toEqual([false, true, true]);
    expect(cal!.leftOut).toBe("Student under 18");
    expect(wages!.history).toEqual([
      { quarter: "2025Q2", counted: null, leftOut: null, budgeted: 0 },
      { quarter: "2025Q3", counted: null, leftOut: null, budgeted: 0 },
      { quarter: "2025Q4", counted: null, leftOut: null, budgeted: 0 },
      { quarter: "2026Q1", counted: 190_000, leftOut: 400_000, budgeted: 180_000 },
      { quarter: "2026Q2", counted: 430_000, leftOut: 60_000, budgeted: 180_000 },
    ]);
    expect(doubts).toEqual([expect.stringMatching(/Ben Quill's SSN.*Zed Stranger/)]);
  });

  test("an earlier quarter can be chosen", async () => {
    const { wages } = await viewCaseWages(await worker(), "1001", "2026Q1");
    expect(wages).toMatchObject({ quarter: "2026Q1", result: { overLimit: false } });
  });
});

test.each([viewCasePvs, viewCaseWages])("%o keeps to scope, and is logged", async (view) => {
  await expect(view(await addStaff("jlee", ["worker"]), "1001", null)).rejects.toThrow(NotFound);
  await expect(view(await addStaff("tng", ["admin"]), "1001", null)).rejects.toThrow(Forbidden);
  await view(await worker(), "1001", null);
  const looks = (await auditTrail()).filter(({ action }) => action === "matches.viewed");
  expect(looks.map(({ actor }) => actor)).toEqual(["avega"]);
});
