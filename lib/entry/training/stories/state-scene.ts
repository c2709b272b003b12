import { type StateSource, runDay, runFrom } from "../population/state-records";
import type { Matter, Scene } from "./plot";

/** The run that brings a scene's news, and the start of its matter. */
export function inRun(
  { head, week, calendar }: Scene,
  source: StateSource,
): { run: number; found: Pick<Matter, "person" | "receivedOn"> } {
  const run = runFrom(source, week);
  return { run, found: { person: head, receivedOn: runDay(calendar, run) } };
}
