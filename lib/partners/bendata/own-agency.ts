import { agencyOfState } from "@/lib/core/exchanges/ssa/agencies";
import type { Policy } from "@/lib/core/settings/settings";
import { Refusal } from "@/lib/core/values/refusal";
import { stateName } from "@/lib/core/values/states";

/** The agency code that every BENDATA and buy-in record must carry. */
export function ownAgency({ state }: Policy): string {
  if (!state) throw new Refusal("Set the state in Settings first: the file needs its agency code.");
  const agency = agencyOfState(state);
  if (!agency) throw new Refusal(`The BENDEX handbook has no agency code for ${stateName(state)}.`);
  return agency;
}
