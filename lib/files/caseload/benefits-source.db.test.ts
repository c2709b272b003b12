import { beforeEach, expect, test } from "vitest";
import { withdrawFile } from "@/lib/admin/retention/withdraw-file";
import { addBenefit, changeBenefit } from "@/lib/caseload/change-benefit";
import { viewCase } from "@/lib/caseload/view-case";
import { db } from "@/lib/platform/database";
import { importText, system } from "@/test/agency";
import { openLetterAgency } from "@/test/letter-agency";

beforeEach(openLetterAgency);

const load = (...rows: string[]) =>
  importText("benefits", ["case_number,program,start,end,monthly_amount", ...rows].join("\n"));

async function stored(number = "1001") {
  const { benefits } = await viewCase(system, number);
  return benefits.map(
    ({ program, start, end, monthlyAmount }) => `${program} ${start} ${end} ${monthlyAmount}`,
  );
}

test("a row replaces the one with its start, and ends an earlier open one, in any order", async () => {
  await load("1001,Food Stamps,2027-01-01,,500", "1001,TANF,2026-01-01,,300");
  await load("1001,SNAP,2027-03-01,,400", "1001,SNAP,2026-10-01,,562");
  await load("1001,SNAP,2027-01-01,,$510.00");
  expect(await stored()).toEqual([
    "TANF 2026-01-01 null 30000",
    "SNAP 2026-10-01 2026-12-31 56200",
    "SNAP 2027-01-01 2027-02-28 51000",
    "SNAP 2027-03-01 null 40000",
  ]);
});

test("nothing is passed over in silence", async () => {
  const good = ["1002", "1003", "1004"].flatMap((number) => [
    `${number},SNAP,2027-01-01,,1`,
    `${number},SNAP,2027-01-01,,1`,
  ]);
  const summary = await load(
    "1001,SNAP,2027-01-01,,500",
    "1001,SNAP,2027-01-01,,400",
    "1001,SNAP TANF,2027-02-01,,400",
    "1001,SNAP,2027-03-01,2027-02-01,400",
    "1001,SNAP,2027-04-01,,-5",
    "1001,LIHEAP,2027-01-01,,90",
    "9999,SNAP,2027-01-01,,90",
    ...good,
  );
  expect(summary).toMatchObject({
    setAside: 5,
    unmatched: 1,
    warnings: [expect.stringContaining("1 row of programs")],
  });
  expect(await stored()).toEqual([]);
  expect(await stored("1002")).toEqual(["SNAP 2027-01-01 null 100"]);
});

test("withdrawing the file puts back what was there", async () => {
  await load("1001,SNAP,2027-01-01,,500");
  await load("1001,SNAP,2027-03-01,,400", "1002,SNAP,2027-03-01,,400");
  const { id: fileId } = await db().incomingFile.findFirstOrThrow({ orderBy: { id: "desc" } });
  await withdrawFile(system, { fileId });
  expect([await stored(), await stored("1002")]).toEqual([["SNAP 2027-01-01 null 50000"], []]);
});

test("a row entered by hand ends the open one, and overwrites nothing unseen", async () => {
  await load("1001,SNAP,2027-01-01,,500");
  const { details, benefits } = await viewCase(system, "1001");
  const typed = { program: "SNAP", start: "2027-01-01", monthly_amount: "450" };
  await expect(addBenefit(system, details.id, typed)).rejects.toThrow("Edit that one");
  await addBenefit(system, details.id, { ...typed, start: "2027-03-01" });
  expect(await stored()).toEqual([
    "SNAP 2027-01-01 2027-02-28 50000",
    "SNAP 2027-03-01 null 45000",
  ]);
  const { id, version } = benefits[0]!;
  await expect(changeBenefit(system, id, { ...typed, version })).rejects.toThrow(
    "nothing was saved",
  );
});
