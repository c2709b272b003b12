import { AGENCIES, agencyOfState, stateOfAgency } from "@/lib/core/exchanges/ssa/agencies";
import { stateName } from "@/lib/core/values/states";
import { tablesFrom } from "./codes/table";

/** American Samoa has a BENDEX code and no SVES one. */
const NOT_IN_SVES = "AS";

/** SSA numbers the states once; BENDEX puts a zero after the number and SVES puts one before. */
function stateOfNumber(number: string): string | null {
  const postal = stateOfAgency(`${number}0`);
  return postal === NOT_IN_SVES ? null : postal;
}

/** `021` for `MD`: the code of the state's first agency. */
export function svesCodeOfState(postal: string): string | null {
  const agency = postal === NOT_IN_SVES ? null : agencyOfState(postal);
  return agency && `0${agency.slice(0, 2)}`;
}

/** `MD` for `021`, for the state's other agencies (`121`), and for citizenship checks (`Z21`). */
export function stateOfSvesCode(code: string): string | null {
  return /^[\dWZ]\d\d$/.test(code) ? stateOfNumber(code.slice(1)) : null;
}

const NUMBERED_STATES = Object.entries(AGENCIES.codes)
  .map(([agency, name]) => [agency.slice(0, 2), name] as const)
  .filter(([number]) => stateOfNumber(number) !== null);

const table = tablesFrom("Appendix K");

export const SVES_STATE = table(
  "State agency (SVES)",
  Object.fromEntries(NUMBERED_STATES.map(([number, name]) => [`0${number}`, name])),
  (code) => {
    const postal = stateOfSvesCode(code);
    return postal && stateName(postal);
  },
);

export const STATE_NUMBER = table("State (SSA's number)", Object.fromEntries(NUMBERED_STATES));
