// An eligibility system in miniature: it knows the truth, and writes extracts in several styles.
import { addDays, addMonths } from "@/lib/core/values/day";
import type { Random } from "@/lib/entry/training/random";

export const WORKERS = ["ann", "bob", "cy"];

interface Stretch {
  first: string;
  /** Null while it goes on. */
  last: string | null;
}

export interface Person {
  id: string;
  /** The id that the next extract says it replaces. */
  replaces: string;
  ssn: string;
  dob: string;
  spells: (Stretch & { caseNumber: number; program: string })[];
  wages: (Stretch & { dollars: number; day: string })[];
}

export const covers = ({ first, last }: Stretch, month: string) =>
  first <= month && month <= (last ?? month);
const ongoing = <T extends Stretch>(all: T[]) => all.filter(({ last }) => last === null);

export class EligibilitySystem {
  readonly people: Person[] = [];
  readonly workerOf = new Map<number, string>();
  /** A second id for one of the people, which the next month merges away. */
  private twin: { person: Person; id: string } | null = null;
  private serial = 0;

  constructor(
    private readonly random: Random,
    public month: string,
  ) {
    for (let count = 0; count < 12; count++) this.addPerson();
  }

  private newSsn = () => `${900300100 + ++this.serial}`;

  private open(person: Person, caseNumber: number, programs: string[]) {
    if (!this.workerOf.has(caseNumber)) this.workerOf.set(caseNumber, this.random.pick(WORKERS));
    for (const program of programs)
      person.spells.push({ caseNumber, program, first: this.month, last: null });
  }

  private end(stretches: Stretch[]) {
    for (const each of ongoing(stretches)) each.last = addMonths(this.month, -1);
  }

  private setWages(person: Person) {
    const day = ongoing(person.wages).length > 0 ? this.random.pick(["01", "15"]) : "01";
    this.end(person.wages);
    person.wages.push({ first: this.month, last: null, day, dollars: 100 + ++this.serial });
  }

  private addPerson() {
    const dob = addDays("1970-01-01", ++this.serial * 40);
    const person = {
      id: `P${this.serial}`,
      replaces: "",
      ssn: this.newSsn(),
      dob,
      spells: [],
      wages: [],
    };
    this.open(person, 990 + this.serial, this.random.pick([["SNAP"], ["SNAP", "MEDICAID"]]));
    this.setWages(person);
    this.people.push(person);
  }

  activeCases(person: Person) {
    return ongoing(person.spells).map(({ caseNumber }) => caseNumber);
  }

  /** At most one thing happens to each person in a month. */
  nextMonth() {
    this.month = addMonths(this.month, 1);
    const merging = this.twin;
    this.twin = null;
    for (const person of this.people) {
      person.replaces = merging?.person === person ? merging.id : "";
      if (!person.replaces && this.random.chance(0.5)) this.random.pick(this.eventsFor(person))();
    }
    if (this.random.chance(0.3)) this.addPerson();
  }

  private eventsFor(person: Person): (() => unknown)[] {
    const [caseNumber] = this.activeCases(person);
    if (!caseNumber) return [() => this.open(person, person.spells.at(-1)!.caseNumber, ["SNAP"])];
    return [
      () => this.end(person.spells),
      () => this.end(person.spells.filter(({ program }) => program === "SNAP")),
      () => (this.end(person.spells), this.open(person, 990 + ++this.serial, ["SNAP", "MEDICAID"])),
      () => this.workerOf.set(caseNumber, this.random.pick(WORKERS)),
      () => (person.ssn = this.newSsn()),
      () => ([person.replaces, person.id] = [person.id, `P${++this.serial}`]),
      () => (this.twin ??= { person, id: `T${++this.serial}` }),
      () => this.setWages(person),
      () => this.end(person.wages),
    ];
  }

  /** One style lists closed spells too. The other leaves them out, and resets each start to this month. */
  caseloadRows(withHistory: boolean) {
    const rowsOf = (person: Person, id: string) =>
      (withHistory ? person.spells : ongoing(person.spells)).map(
        ({ caseNumber, program, first, last }) => [
          ...[caseNumber, id, "Quill", person.dob, person.ssn, program, last ? "C" : "A"],
          `${withHistory ? first : this.month}-01`,
          last ? addDays(`${addMonths(last, 1)}-01`, -1) : "",
          ...[this.workerOf.get(caseNumber), id === person.id ? person.replaces : ""],
        ],
      );
    return [
      ...this.people.flatMap((person) => rowsOf(person, person.id)),
      ...(this.twin ? rowsOf(this.twin.person, this.twin.id) : []),
    ];
  }

  incomeRows() {
    const rowsOf = (person: Person, id: string) =>
      ongoing(person.wages).map(({ first, day, dollars }) => [
        id,
        "wages",
        "Tern",
        dollars,
        `${first}-${day}`,
      ]);
    return [
      ...this.people.flatMap((person) => rowsOf(person, person.id)),
      ...(this.twin ? rowsOf(this.twin.person, this.twin.id) : []),
    ];
  }

  hasTwin(person: Person) {
    return this.twin?.person === person;
  }
}
