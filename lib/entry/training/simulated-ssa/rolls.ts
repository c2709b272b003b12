import { isTraining } from "@/lib/access/installation";
import type { Day } from "@/lib/core/values/day";
import { Refusal } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import type { Person } from "../population/person";
import { ssaRecordOn } from "../population/ssa-record";
import { makeWorld } from "../world";

/** The people whom the simulated SSA knows. */
export class Rolls {
  private readonly bySsn: ReadonlyMap<string, Person>;

  constructor(private readonly people: readonly Person[]) {
    this.bySsn = new Map(people.map((person) => [person.numident?.ssn ?? person.ssn, person]));
  }

  holderOf(ssn: string): Person | undefined {
    return this.bySsn.get(ssn);
  }

  bearerOf(alienNumber: string): Person | undefined {
    return this.people.find(({ bornAbroad }) => bornAbroad?.alienNumber === alienNumber);
  }

  claimantOf(account: string, bic: string | null, day: Day): Person | undefined {
    return this.people.find((person) =>
      ssaRecordOn(person, day).claims.some((each) => each.account === account && each.bic === bic),
    );
  }
}

/** Null outside the demo, and until it has loaded. */
export async function demoLoadedOn(): Promise<Day | null> {
  return fromDbDate((await db().installation.findFirstOrThrow()).demoLoadedOn);
}

let demo: { loadedOn: Day; rolls: Rolls } | undefined;

/** The fictional agency's people in the demo, and nobody in other training. Refuses outside it. */
export async function openRolls(): Promise<Rolls> {
  if (!(await isTraining())) throw new Refusal("The simulated SSA answers only in training.");
  const loadedOn = await demoLoadedOn();
  if (loadedOn === null) return new Rolls([]);
  if (demo?.loadedOn !== loadedOn) {
    demo = { loadedOn, rolls: new Rolls(makeWorld(loadedOn).clients) };
  }
  return demo.rolls;
}
