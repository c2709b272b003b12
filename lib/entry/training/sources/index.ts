import type { Delivery } from "@/lib/entry/training/delivery";
import type { World } from "../world";
import { bendexFiles } from "./bendex-files";
import { deathFiles } from "./death-files";
import { eligibilityFiles } from "./eligibility-system";
import { newHireFiles } from "./new-hire-files";
import { sdxFiles } from "./sdx-files";
import { stateFiles } from "./state-files";

/** On any one day, files are imported in this order. */
const SOURCES = [eligibilityFiles, bendexFiles, sdxFiles, deathFiles, newHireFiles, stateFiles];

export function allFiles(world: World): Delivery[] {
  return SOURCES.flatMap((filesOf) => filesOf(world));
}
