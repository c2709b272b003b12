import { DEATH_LAYOUT } from "@/lib/core/exchanges/death/layout";
import { type Delivery, inCapitals, isWithin, spansThrough } from "@/lib/entry/training/delivery";
import type { DeathListing, Person } from "../population/person";
import { ssaRecordOn } from "../population/ssa-record";
import type { World } from "../world";

const WEEKS_OF_FILES = [16, 12, 8, 4, 0];

function listingsOf(person: Person): DeathListing[] {
  const reported = person.ssaChanges.flatMap(({ on }) => {
    const { diedOn } = ssaRecordOn(person, on);
    return diedOn ? { on, diedOn } : [];
  });
  return [...reported.slice(0, 1), ...(person.deathListings ?? [])];
}

function deathLine(client: Person, { diedOn, retracted, listedAs }: DeathListing): string {
  const person = { ...client, ...(listedAs && { ...listedAs, middleName: null }) };
  return DEATH_LAYOUT.write({
    death: { action: retracted ? "D" : "A", evidence: "V", date: diedOn },
    person: {
      ssn: person.ssn,
      lastName: inCapitals(person.lastName),
      firstName: inCapitals(person.firstName),
      middleName: person.middleName && inCapitals(person.middleName),
      birthDate: person.dob,
    },
  });
}

export function deathFiles({ calendar, clients }: World): Delivery[] {
  const entries = clients.flatMap((person) =>
    listingsOf(person).map((listing) => ({ person, listing })),
  );
  return spansThrough(WEEKS_OF_FILES.map((week) => calendar.bendexDay(week))).flatMap((span) => {
    const content = entries
      .filter(({ listing }) => isWithin(listing.on, span))
      .map(({ person, listing }) => `${deathLine(person, listing)}\n`)
      .join("");
    const name = `DMF.UPDATE.${span.through.replaceAll("-", "")}.txt`;
    return content ? { source: "death", name, receivedOn: span.through, content } : [];
  });
}
