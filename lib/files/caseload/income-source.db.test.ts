import { beforeEach, expect, test } from "vitest";
import { decryptText } from "@/lib/access/encryption";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { importText } from "@/test/agency";
import { freshDatabase } from "@/test/database";

const HEADER = "person_id,type,payer,payer_id,monthly_amount,start,end";
const BAKERY = 'P01,Wages,Corner Bakery,00-0000101,"$1,200.50",1/15/2026,2026-12-31';
const PENSION = "P02,Social Security,,900654321A,980,2024-01-01,";

const load = (...rows: string[]) => importText("income", `${[HEADER, ...rows].join("\n")}\n`);
const incomeOf = (externalId: string) =>
  db().income.findMany({ where: { person: { externalId } }, orderBy: { id: "asc" } });

beforeEach(async () => {
  await freshDatabase();
  await importText(
    "caseload",
    "case_number,person_id,last_name,dob,programs\n1,P01,Okafor,1980-01-01,SNAP\n2,P02,Ibarra,1950-01-01,SNAP\n",
  );
  await load(BAKERY, PENSION);
});

test("stores every column, with the payer id encrypted", async () => {
  const [row] = await incomeOf("P01");
  expect(row).toMatchObject({ type: "wages", payer: "Corner Bakery", monthlyAmount: 120050 });
  expect([fromDbDate(row!.start), fromDbDate(row!.end)]).toEqual(["2026-01-15", "2026-12-31"]);
  expect(decryptText(row!.encryptedPayerId)).toBe("00-0000101");
});

test("a person's rows replace their income, and nobody else's", async () => {
  const untouched = await incomeOf("P02");
  await load("P01,ui,,,400,2026-06-01,", "P01,interest,,,0,2026-06-01,");
  expect(await incomeOf("P01")).toMatchObject([{ type: "ui" }, { type: "interest" }]);
  expect(await incomeOf("P02")).toEqual(untouched);
});

test("an unchanged person is not rewritten", async () => {
  const before = await incomeOf("P01");
  await load(PENSION.replace("321A", "321B"), BAKERY);
  expect(await incomeOf("P01")).toEqual(before);
  expect(decryptText((await incomeOf("P02"))[0]!.encryptedPayerId)).toBe("900654321B");
});

test("two like rows both count", async () => {
  await load(BAKERY, BAKERY);
  expect(await incomeOf("P01")).toHaveLength(2);
});

test.each([
  ["monthly_amount", "P01,wages,,,lots,2026-01-01,"],
  ["monthly_amount", "P01,wages,,,-5,2026-01-01,"],
  ["end", "P01,wages,,,5,2026-01-01,2025-12-31"],
  ["type", "P01,lottery,,,5,2026-01-01,"],
  ["record", "P01,wages,Acme, Inc.,,5,2026-01-01,2026-02-01"],
])("a row with a bad %s keeps all of that person's income as it was", async (field, bad) => {
  const before = await incomeOf("P01");
  const summary = await load("P01,ui,,,400,2026-06-01,", bad, "P02,rsdi,,,990,2026-01-01,");
  expect(summary).toMatchObject({
    records: 3,
    setAside: 2,
    refusal: null,
    problems: [
      { line: 2, field: "person_id", message: expect.stringContaining("line 3") },
      { line: 3, field },
    ],
  });
  expect(await incomeOf("P01")).toEqual(before);
  expect(await incomeOf("P02")).toMatchObject([{ monthlyAmount: 99000 }]);
});

test("rows for people who are not on the caseload are unmatched", async () => {
  const summary = await load("P98,ui,,,1,2026-06-01,", "P98,di,,,2,2026-06-01,", PENSION);
  expect(summary).toMatchObject({ records: 3, unmatched: 2, setAside: 0 });
  expect(await db().income.count()).toBe(2);
});
