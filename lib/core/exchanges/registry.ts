import { irs, stateAssets } from "./assets";
import { beer } from "./beer";
import { bendex } from "./bendex";
import { buyIn } from "./buy-in";
import { death } from "./death";
import { disqualified } from "./disqualified";
import type { Exchange } from "./exchange";
import { newHire } from "./new-hire";
import { paris } from "./paris";
import { prisoner } from "./prisoner";
import { pvs } from "./pvs";
import { quarters } from "./quarters";
import { sdx } from "./sdx";
import { sves } from "./sves";
import { wage } from "./wage";
import { workersComp } from "./workers-comp";

/** In the order in which a person's page lists them. */
export const EXCHANGES: readonly Exchange[] = [
  sves,
  bendex,
  sdx,
  buyIn,
  pvs,
  newHire,
  wage,
  stateAssets,
  irs,
  beer,
  paris,
  workersComp,
  disqualified,
  prisoner,
  death,
  quarters,
];

export function exchangeById(id: string): Exchange | undefined {
  return EXCHANGES.find((exchange) => exchange.id === id);
}
