import { beerRecord } from "@/lib/core/exchanges/beer/layout";
import { type Day, addDays } from "@/lib/core/values/day";
import { type Delivery, inCapitals } from "@/lib/entry/training/delivery";
import { wagesIn } from "../population/payroll";
import { type Person, appliedOn } from "../population/person";
import { type Payroll, RUNS, runDay, taxYear } from "../population/state-records";
import { AGENCY } from "../staff";
import type { World } from "../world";
import { matchedOn } from "./state-rows";

function beerLines(person: Person, payroll: Payroll, year: string, processedOn: Day): string[] {
  const amount = wagesIn(payroll, year);
  if (amount === 0 || payroll.name) return [];
  const { name, ein, address } = payroll.job.employer;
  const cut = (text: string, length: number): string => inCapitals(text).slice(0, length).trim();
  const lines = address.split(", ").map((line) => ({ text: cut(line, 30) }));
  const { ssn, sex, dob, lastName, firstName } = person;
  return [
    beerRecord.write({
      person: { ssn, sex, dob, lastName: cut(lastName, 12), firstName: cut(firstName, 7) },
      earnings: { remark: "MATCHED", processedOn, type: "OO", year: Number(year) % 100, amount },
      employer: { ein, name: cut(name, 30), lineCount: lines.length, lines },
      request: { agency: AGENCY.ssaCode, origin: "D", controlData: person.id, number: ssn },
    }),
  ];
}

/** Each job is sent once. The later run has new applicants, and employers in other states. */
export function beerFiles(world: World): Delivery[] {
  const { calendar } = world;
  const runOf = (person: Person, { outOfState }: Payroll): number | undefined =>
    outOfState
      ? RUNS.beer.at(-1)
      : RUNS.beer.find((run) => appliedOn(person) <= runDay(calendar, run));
  return RUNS.beer.flatMap((run) => {
    const receivedOn = runDay(calendar, run);
    const processedOn = addDays(receivedOn, -2);
    const lines = matchedOn(world, receivedOn).flatMap((person) =>
      person.state.payrolls
        .filter((payroll) => runOf(person, payroll) === run)
        .flatMap((payroll) => beerLines(person, payroll, taxYear(calendar), processedOn)),
    );
    const name = `BEER.A${AGENCY.ssaCode}.R${processedOn.slice(2).replaceAll("-", "")}.txt`;
    const content = [...lines, ""].join("\n");
    return lines.length > 0 ? { source: "beer", name, receivedOn, content } : [];
  });
}
