import type { Day } from "@/lib/core/values/day";
import { HERITAGES, pickSurname } from "@/lib/entry/training/population/names";
import { Random } from "@/lib/entry/training/random";

// A fictional state. Each person follows from their number, so that no file has to fit in memory.

export const TODAY: Day = "2026-12-18";
const PEOPLE_PER_WORKER = 500;
export const WORKERS_PER_UNIT = 8;
const WORKERS_PER_OFFICE = 40;

/** Of each five people, two make one household and three another. */
const HOUSEHOLD_OF = [0, 0, 1, 1, 1];
const PROGRAM_MIXES = ["SNAP", "SNAP MEDICAID", "MEDICAID", "SNAP MEDICAID TANF"];
const PRIME = 7919;

const random = new Random("bench");
const NAMES = Array.from({ length: 10_007 }, () => {
  const heritage = random.weighted(HERITAGES);
  return { last: pickSurname(random, heritage), first: random.pick(heritage.F) };
});

export interface Resident {
  id: string;
  ssn: string;
  lastName: string;
  firstName: string;
  dob: Day;
  caseNumber: string;
  street: string;
  programs: string;
  worker: string;
  office: string;
  /** Social Security, in whole dollars. */
  benefit: number;
  /** One in twenty gets more than the case knows of. */
  differs: boolean;
}

function workerName(index: number): string {
  return `worker${index}`;
}

function officeOf(worker: number): string {
  return `Office ${Math.floor(worker / WORKERS_PER_OFFICE) + 1}`;
}

export function workersFor(people: number): number {
  return Math.ceil(people / PEOPLE_PER_WORKER);
}

/** SSA's files come in the order of SSNs, which has nothing to do with the order of cases. */
export function inSsnOrder(rank: number, people: number): number {
  return (rank * PRIME) % people;
}

export class State {
  private readonly ranks: Uint32Array;

  constructor(readonly people: number) {
    if (people % PRIME === 0) throw new RangeError(`The size must not be a multiple of ${PRIME}.`);
    this.ranks = new Uint32Array(people);
    for (let rank = 0; rank < people; rank++) this.ranks[inSsnOrder(rank, people)] = rank;
  }

  resident(index: number): Resident {
    const household = 2 * Math.floor(index / 5) + HOUSEHOLD_OF[index % 5]!;
    const workers = workersFor(this.people);
    const worker = Math.floor(household / 2) % workers;
    const placeInCaseload = Math.floor(household / 2 / workers);
    const rank = this.ranks[index]!;
    return {
      id: `P${index}`,
      ssn: String(900_010_001 + Math.floor(rank / 9999) * 10_000 + (rank % 9999)),
      lastName: NAMES[household % NAMES.length]!.last,
      firstName: NAMES[(index * 31) % NAMES.length]!.first,
      dob: `${1940 + (index % 25)}-0${1 + (index % 9)}-${10 + (index % 19)}`,
      caseNumber: `C${1_000_000 + household}`,
      street: `${1 + (household % 900)} Alder St`,
      programs: PROGRAM_MIXES[Math.floor(household / 7) % PROGRAM_MIXES.length]!,
      worker: workerName(worker),
      office: officeOf(worker),
      benefit: 600 + ((index * 37) % 1500),
      differs: placeInCaseload % 4 === 0 && index % 5 === 0,
    };
  }
}
