import { replyDueOn } from "@/lib/core/rules/clocks";
import { NO_COOPERATION } from "@/lib/core/rules/dispositions";
import { resolvePolicy } from "@/lib/core/settings/settings";
import { type Day, addDays } from "@/lib/core/values/day";
import { workdayFrom } from "../calendar";
import { programsOf } from "../population/person";
import type { Random } from "../random";
import type { Matter } from "./plot";

export type Ending = Pick<Matter, "code" | "incomeChange">;

export type Step = { on: Day } & (
  | { move: "contact" | "hold" | "assign" | "update-case" }
  | { move: "note" | "verify" | "reopen" | "reopen-cleared"; note: string }
  | { move: "close"; note: string | null; ending: Ending }
);

export interface Desk {
  matter: Matter;
  /** Days from receipt until the worker is done with it. */
  days: number;
  random: Random;
}

const POLICY = resolvePolicy();

const NOTES = [
  "Called the household and left a message.",
  "The client called back, and will bring papers to the office this week.",
  "Phone number is out of service. Checking the case file for another.",
  "The household has a review coming up. Will go over this at the same time.",
];

function after({ matter }: Desk, days: number): Day {
  return workdayFrom(addDays(matter.receivedOn, Math.ceil(days)));
}

function noted(desk: Desk): Step[] {
  return [{ on: after(desk, 2), move: "note", note: desk.random.pick(NOTES) }];
}

function asked(desk: Desk): Step[] {
  return [{ on: after(desk, Math.min(desk.days / 3, 8)), move: "contact" }];
}

function verified(desk: Desk): Step[] {
  const { proof } = desk.matter;
  if (!proof) return [];
  return [...asked(desk), { on: after(desk, desk.days * 0.8), move: "verify", note: proof }];
}

function closed({ note, code, incomeChange }: Matter, on: Day): Step[] {
  return [
    { on, move: "close", note, ending: { code, incomeChange } },
    { on, move: "update-case" },
  ];
}

function worked(desk: Desk): Step[] {
  const notes = desk.random.chance(0.15) ? noted(desk) : [];
  return [...notes, ...verified(desk), ...closed(desk.matter, after(desk, desk.days))];
}

/** What staff do about an alert, in order. Steps after today have not happened yet. */
export const COURSES = {
  untouched: () => [],
  noted,
  asked,
  verified,
  worked,
  held: (desk) => [{ on: after(desk, 3), move: "hold" }],
  "case-updated": (desk) => [{ on: after(desk, 3), move: "update-case" }],
  assigned: (desk) => [{ on: after(desk, 1), move: "assign" }, ...worked(desk)],

  "no-reply"(desk) {
    const letter = asked(desk);
    const replyDue = replyDueOn(letter[0]!.on, programsOf(desk.matter.person), POLICY);
    const matter = { ...desk.matter, code: NO_COOPERATION, note: "No answer to the letter." };
    return [...letter, ...closed(matter, workdayFrom(addDays(replyDue, 2)))];
  },

  questioned(desk) {
    const reason = "The client still has Medicaid. Please find out why this ended.";
    return [{ on: after(desk, 2), move: "reopen-cleared", note: reason }];
  },

  reopened(desk) {
    const reason =
      "Closed as already reported, but the budget does not show it. Please look again.";
    return [
      { on: after(desk, 4), move: "close", note: null, ending: { code: 1 } },
      { on: after(desk, 11), move: "reopen", note: reason },
    ];
  },
} satisfies Record<string, (desk: Desk) => Step[]>;

export type CourseName = keyof typeof COURSES;
