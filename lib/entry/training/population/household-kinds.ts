import type { Program } from "@/lib/core/rules/programs";
import type { Random, Weighted } from "../random";

/** A person, before they have a name. */
export interface Sketch {
  age: number;
  sex: "F" | "M";
  student?: boolean;
}

interface Kind {
  share: number;
  programs: Weighted<Program[]>;
  members(random: Random): Sketch[];
}

function someone(random: Random, youngest: number, oldest: number, women = 0.5): Sketch {
  return { age: random.int(youngest, oldest), sex: random.chance(women) ? "F" : "M" };
}

function couple(random: Random, youngest: number, oldest: number): [Sketch, Sketch] {
  const age = random.int(youngest, oldest);
  const sex = random.chance(0.97) ? "M" : "F";
  return [
    { age, sex: "F" },
    { age: age + random.int(0, 5), sex },
  ];
}

/** Oldest first, and born when the parent was between 18 and 42. */
function childrenOf(random: Random, parent: Sketch): Sketch[] {
  const count = random.weighted([
    [38, 1],
    [35, 2],
    [19, 3],
    [8, 4],
  ]);
  const children: Sketch[] = [];
  const youngest = Math.max(1, parent.age - 42);
  let age = random.int(youngest, Math.min(17, parent.age - 19));
  for (; children.length < count && age >= youngest; age -= random.int(2, 4)) {
    children.push({ ...someone(random, age, age), student: age >= 6 });
  }
  return children;
}

const FAMILY_PROGRAMS: Weighted<Program[]> = [
  [48, ["SNAP", "MEDICAID"]],
  [17, ["SNAP", "TANF", "MEDICAID"]],
  [20, ["MEDICAID"]],
  [15, ["SNAP"]],
];

const ADULT_PROGRAMS: Weighted<Program[]> = [
  [50, ["SNAP", "MEDICAID"]],
  [30, ["SNAP"]],
  [20, ["MEDICAID"]],
];

export const HOUSEHOLD_KINDS = {
  "single-parent": {
    share: 27,
    programs: FAMILY_PROGRAMS,
    members(random) {
      const parent = someone(random, 22, 48, 0.88);
      return [parent, ...childrenOf(random, parent)];
    },
  },
  "two-parents": {
    share: 15,
    programs: FAMILY_PROGRAMS,
    members(random) {
      const parents = couple(random, 24, 47);
      return [...parents, ...childrenOf(random, parents[0])];
    },
  },
  "widowed-parent": {
    share: 2,
    programs: ADULT_PROGRAMS,
    members(random) {
      const children = [someone(random, 10, 14), someone(random, 4, 8)];
      const atSchool = children.map((child) => ({ ...child, student: child.age >= 6 }));
      return [someone(random, 34, 46, 0.8), ...atSchool];
    },
  },
  "disabled-parent": {
    share: 3,
    programs: ADULT_PROGRAMS,
    members: (random) => [someone(random, 35, 49), { ...someone(random, 8, 15), student: true }],
  },
  "single-adult": {
    share: 18,
    programs: [...ADULT_PROGRAMS, [8, ["SNAP", "MEDICAID", "GA"]]],
    members: (random) => [someone(random, 21, 59, 0.42)],
  },
  student: {
    share: 3,
    programs: ADULT_PROGRAMS,
    members: (random) => [{ ...someone(random, 19, 25), student: true }],
  },
  "disabled-adult": {
    share: 12,
    programs: ADULT_PROGRAMS,
    members: (random) => [someone(random, 30, 62)],
  },
  "older-adult": {
    share: 14,
    programs: ADULT_PROGRAMS,
    members: (random) => [someone(random, 67, 91, 0.66)],
  },
  "older-couple": {
    share: 6,
    programs: ADULT_PROGRAMS,
    members: (random) => couple(random, 67, 84),
  },
} satisfies Record<string, Kind>;

export type HouseholdKind = keyof typeof HOUSEHOLD_KINDS;

export const KIND_SHARES: Weighted<HouseholdKind> = Object.entries(HOUSEHOLD_KINDS).map(
  ([kind, { share }]) => [share, kind as HouseholdKind],
);
