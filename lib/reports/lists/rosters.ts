import { buyInRoster } from "./buy-in-roster";
import { correctionsRoster } from "./corrections-roster";
import { massChangeRoster } from "./mass-change-roster";
import type { Roster } from "./roster";

/** In the order of their tabs, under the names by which they are exported. */
export const ROSTERS = {
  "mass-change": massChangeRoster,
  "buy-in": buyInRoster,
  reimplementation: correctionsRoster,
} satisfies Record<string, Roster>;

export type RosterName = keyof typeof ROSTERS;

export const ROSTER_NAMES = Object.keys(ROSTERS) as [RosterName, ...RosterName[]];
