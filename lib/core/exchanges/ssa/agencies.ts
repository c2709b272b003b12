import type { CodeTable } from "@/lib/core/records/code-table";
import { stateName } from "@/lib/core/values/states";

/** The handbook prints American Samoa's postal code as SA; the Postal Service's is AS. */
const AGENCY_STATES: readonly (readonly [agency: string, postal: string])[] = [
  ["010", "AL"],
  ["020", "AK"],
  ["030", "AZ"],
  ["040", "AR"],
  ["050", "CA"],
  ["060", "CO"],
  ["070", "CT"],
  ["080", "DE"],
  ["090", "DC"],
  ["100", "FL"],
  ["110", "GA"],
  ["120", "HI"],
  ["130", "ID"],
  ["140", "IL"],
  ["150", "IN"],
  ["160", "IA"],
  ["170", "KS"],
  ["180", "KY"],
  ["190", "LA"],
  ["200", "ME"],
  ["210", "MD"],
  ["220", "MA"],
  ["230", "MI"],
  ["240", "MN"],
  ["250", "MS"],
  ["260", "MO"],
  ["270", "MT"],
  ["280", "NE"],
  ["290", "NV"],
  ["300", "NH"],
  ["310", "NJ"],
  ["320", "NM"],
  ["330", "NY"],
  ["340", "NC"],
  ["350", "ND"],
  ["360", "OH"],
  ["370", "OK"],
  ["380", "OR"],
  ["390", "PA"],
  ["400", "PR"],
  ["410", "RI"],
  ["420", "SC"],
  ["430", "SD"],
  ["440", "TN"],
  ["450", "TX"],
  ["460", "UT"],
  ["470", "VT"],
  ["480", "VI"],
  ["490", "VA"],
  ["500", "WA"],
  ["510", "WV"],
  ["520", "WI"],
  ["530", "WY"],
  ["640", "AS"],
  ["650", "GU"],
];

const stateByAgency = new Map(AGENCY_STATES);
const agencyByState = new Map(AGENCY_STATES.map(([agency, postal]) => [postal, agency]));

/** As BENDEX, BENDATA and BEER number the states. SVES differs: Maryland is 210 here, 021 there. */
export const AGENCIES: CodeTable = {
  name: "State agency",
  citation: "BENDEX Handbook 1.250",
  codes: Object.fromEntries(AGENCY_STATES.map(([agency, postal]) => [agency, stateName(postal)])),
};

/** `OH` for `360`. */
export function stateOfAgency(code: string): string | null {
  return stateByAgency.get(code) ?? null;
}

/** `360` for `OH`. */
export function agencyOfState(postal: string): string | null {
  return agencyByState.get(postal) ?? null;
}
