import type { Day } from "@/lib/core/values/day";
import { type CsvRow, type Delivery, inCapitals, toCsv } from "@/lib/entry/training/delivery";
import { type Name, type Person, appliedOn } from "../population/person";
import { RUNS, type StateSource, runDay } from "../population/state-records";
import { AGENCY } from "../staff";
import type { World } from "../world";

export function personCells(person: Person, name: Name = person): CsvRow {
  return {
    ssn: person.ssn,
    last_name: inCapitals(name.lastName),
    first_name: inCapitals(name.firstName),
  };
}

/** The people whom the agency had asked about by a day, and other counties', in order of SSN. */
export function matchedOn({ clients, strangers }: World, day: Day): Person[] {
  return [...clients, ...strangers]
    .filter((person) => appliedOn(person) <= day)
    .sort((a, b) => a.ssn.localeCompare(b.ssn));
}

/** No rows, no file. */
function stateFile(source: StateSource, receivedOn: Day, rows: CsvRow[]): Delivery[] {
  if (rows.length === 0) return [];
  const blank = Object.fromEntries(rows.flatMap(Object.keys).map((column) => [column, null]));
  const name = `${AGENCY.state}_${source.toUpperCase()}_${receivedOn.replaceAll("-", "")}.csv`;
  return [{ source, name, receivedOn, content: toCsv(rows.map((row) => ({ ...blank, ...row }))) }];
}

export function filesOfRuns(
  world: World,
  source: StateSource,
  rowsOf: (person: Person, day: Day, run: number) => CsvRow[],
): Delivery[] {
  return RUNS[source].flatMap((run) => {
    const day = runDay(world.calendar, run);
    const rows = matchedOn(world, day).flatMap((person) => rowsOf(person, day, run));
    return stateFile(source, day, rows);
  });
}
