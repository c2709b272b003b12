import type { Day } from "@/lib/core/values/day";
import { Calendar } from "./calendar";
import { applyMassChanges } from "./population/budget";
import { makeOrdinaryHousehold } from "./population/ordinary-household";
import type { Household, Person } from "./population/person";
import { castStories } from "./stories/cast";
import { planInquiries } from "./stories/inquiries";
import { type Story, tellStory } from "./stories/story";

export const DEMO_HOUSEHOLDS = 2000;

/** Everything about the fictional agency. It follows from the day and the size alone. */
export interface World {
  calendar: Calendar;
  clients: Person[];
  /** Other counties' clients, whose records come in the same files. */
  strangers: Person[];
  stories: Story[];
}

// Each group has its own series of indexes, so that a longer one renames nobody in another.
const GROUPS = ["ordinary", "story", "stranger"] as const;

function indexOf(group: (typeof GROUPS)[number], place: number): number {
  return place * GROUPS.length + GROUPS.indexOf(group);
}

function peopleOf(households: readonly Household[]): Person[] {
  return households.flatMap((household) => household.people);
}

export function makeWorld(today: Day, households = DEMO_HOUSEHOLDS): World {
  const calendar = new Calendar(today);
  const ordinary = (group: "ordinary" | "stranger", length: number): Household[] =>
    Array.from({ length }, (_, place) => makeOrdinaryHousehold(indexOf(group, place), calendar));

  const stories = castStories(households).map((casting, place) =>
    tellStory(casting, indexOf("story", place), calendar),
  );
  const others = peopleOf(ordinary("ordinary", households - stories.length));
  planInquiries(others, calendar);
  const clients = [...peopleOf(stories.map((story) => story.household)), ...others];
  for (const person of clients) applyMassChanges(person, calendar);
  const strangers = peopleOf(ordinary("stranger", Math.ceil(households / 10)));
  return { calendar, clients, strangers, stories };
}
