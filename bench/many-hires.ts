import fs from "node:fs";
import { writeCaseload } from "./files";
import { importAndRemove } from "./imports";
import { Installation, type Run } from "./installation";

const PEOPLE = 1000;

/** A stolen SSN can draw thousands of hire reports, each from another employer. */
export async function measureManyHires(folder: string, counts: readonly number[]): Promise<Run[]> {
  const site = await Installation.open(folder, PEOPLE);
  try {
    const csv = site.path("table.csv");
    await importAndRemove(site, "caseload", await writeCaseload(csv, site.state));
    const runs: Run[] = [];
    for (const [at, count] of counts.entries()) {
      const { ssn } = site.state.resident(100 * at);
      const rows = Array.from({ length: count }, (_, row) => `${ssn},Employer ${row},2026-12-01`);
      fs.writeFileSync(csv, ["ssn,employer,hire_date", ...rows].join("\n"));
      const run = await importAndRemove(site, "new-hire", csv);
      const { alertsOpened } = JSON.parse(run.output) as Record<string, number>;
      if (alertsOpened !== count) throw new Error(`Wrong result: ${run.output}`);
      runs.push(run);
    }
    return runs;
  } finally {
    await site.close();
    fs.rmSync(site.path(""), { recursive: true });
  }
}
