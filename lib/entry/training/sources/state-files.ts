import type { Delivery } from "@/lib/entry/training/delivery";
import type { StateSource } from "../population/state-records";
import type { World } from "../world";
import { beerFiles } from "./beer-files";
import { pvsFiles } from "./pvs-files";
import { filesOfRuns, personCells } from "./state-rows";
import { wageFiles } from "./wage-files";

const LISTED: readonly StateSource[] = [
  "state-assets",
  "irs",
  "paris",
  "disqualified",
  "workers-comp",
];

function listedFiles(world: World, source: StateSource): Delivery[] {
  return filesOfRuns(world, source, (person, _, run) =>
    person.state.listings
      .filter((listing) => listing.source === source && listing.week === run)
      .map(({ cells }) => ({ ...personCells(person), ...cells })),
  );
}

export function stateFiles(world: World): Delivery[] {
  return [
    ...pvsFiles(world),
    ...wageFiles(world),
    ...beerFiles(world),
    ...LISTED.flatMap((source) => listedFiles(world, source)),
  ];
}
