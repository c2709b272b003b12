import type { Day } from "@/lib/core/values/day";

// Every sample file is about this one invented household, so together they tell one story.

export interface Member {
  id: string;
  ssn: string;
  lastName: string;
  firstName: string;
  dob: Day;
  sex: "F" | "M";
}

function member(place: number, firstName: string, dob: Day, sex: Member["sex"]): Member {
  return { id: `SAMPLE${place}`, ssn: `99988000${place}`, lastName: "SAMPLE", firstName, dob, sex };
}

export const IRIS = member(1, "IRIS", "1956-04-12", "F");
export const OWEN = member(2, "OWEN", "1984-09-03", "M");
export const NORA = member(3, "NORA", "1987-02-21", "F");
export const HUGO = member(4, "HUGO", "1951-11-30", "M");

export interface Setting {
  today: Day;
  /** SSA's code for the agency's state. */
  agency: string;
  state: string;
  worker: string | null;
}

export interface Sample {
  /** What importing it leads to. */
  shows: string;
  content(setting: Setting): string;
}
