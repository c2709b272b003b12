import { toDecimal } from "@/lib/core/values/money";
import { type Quarter, addQuarters } from "@/lib/core/values/quarter";
import type { CsvRow, Delivery } from "@/lib/entry/training/delivery";
import { wagesIn } from "../population/payroll";
import { type Person, appliedOn } from "../population/person";
import { RUNS, quarterOfRun, runDay } from "../population/state-records";
import type { World } from "../world";
import { filesOfRuns, personCells } from "./state-rows";

const QUARTERS_KEPT = 5;

function wageRows(person: Person, quarter: Quarter): CsvRow[] {
  return person.state.payrolls.flatMap((payroll) => {
    const wages = wagesIn(payroll, quarter);
    if (wages === 0 || payroll.outOfState) return [];
    const { name, ein, address } = payroll.job.employer;
    const employer = { employer: name, ein, employer_address: address };
    return { ...personCells(person, payroll.name), quarter, ...employer, wages: toDecimal(wages) };
  });
}

/** A run has the latest quarter, and the earlier ones too for anyone who is matched for the first time. */
export function wageFiles(world: World): Delivery[] {
  const { calendar } = world;
  const quarters = Array.from({ length: QUARTERS_KEPT }, (_, place) =>
    addQuarters(quarterOfRun(calendar, RUNS.wage.at(-1)!), place + 1 - QUARTERS_KEPT),
  );
  return filesOfRuns(world, "wage", (person, _, run) => {
    if (person.state.payrolls.length === 0) return [];
    const latest = quarterOfRun(calendar, run);
    const matchedBefore = RUNS.wage.some(
      (other) => other > run && appliedOn(person) <= runDay(calendar, other),
    );
    const sent = matchedBefore ? [latest] : quarters.filter((quarter) => quarter <= latest);
    return sent.flatMap((quarter) => wageRows(person, quarter));
  });
}
