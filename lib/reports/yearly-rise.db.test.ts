import { expect, test } from "vitest";
import { db } from "@/lib/platform/database";
import { importText } from "@/test/agency";
import { bendexFile } from "@/test/bendex-files";
import { exported } from "@/test/results";

test("one person's yearly rise counts as cleared once, however many files repeat it", async () => {
  process.env.MATCHDESK_TODAY = "2025-11-03";
  await importText(
    "caseload",
    "case_number,person_id,last_name,dob,ssn,programs\n1,A,Quill,1950-01-01,900100001,SNAP",
  );
  await importText("income", "person_id,type,monthly_amount,start\nA,rsdi,1000,2025-01-01");
  // The rise for 2026 is 2.8%.
  for (const [at, day] of ["2025-12-05", "2025-12-19"].entries()) {
    process.env.MATCHDESK_TODAY = day;
    const record = { ssn: "900100001", dollars: 1028, county: `210${at}0`, processedOn: day };
    await importText("bendex", bendexFile(day, [record], true));
  }
  expect(await db().clearedResult.count({ where: { rule: "cola" } })).toBe(2);
  expect((await exported("timeliness", { quarter: "2025Q4" })).at(-1)).toMatchObject({
    received: 1,
    cleared: 1,
  });
});
