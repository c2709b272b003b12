import { tablesFrom } from "@/lib/core/exchanges/sves/codes/table";

const table = tablesFrom("9E");

const DATABASE = "SSA's database is not working";
const SYSTEM = "SSA's system failed";

export const SOLQ_ERROR = table("SOLQ error", {
  D463: "SSA does not know the state system that sent the query",
  D464: `${DATABASE}: a program package is out of date`,
  D465: `${DATABASE}: a program plan is out of date`,
  D469: `${DATABASE}: its list of allowed connections cannot be read`,
  E101: "The claim number is not valid",
  E102: "The SSN is not valid",
  E110: "SSA could not verify the claim number",
  E120: "SSA could not verify the SSN",
  E400: "The query reached SSA with the wrong length",
  E420: "The query reached SSA with the wrong application code",
  E440: "The query had no usable SSN or claim number",
  E460: "SSA refused access to its unemployment insurance query",
  E461: "SSA refused access",
  E462: "The state's connection is not active at SSA",
  E600: "SSA could not verify the SSN, and gives no reason",
  E710: "One of SSA's own look-ups failed",
  E888: "The birth date is not valid",
  S400: `${SYSTEM}: it ran short of memory`,
  S401: `${SYSTEM}: a connection broke`,
  S402: `${SYSTEM}: a message was too long`,
  S403: `${SYSTEM}: a connection was not its to use`,
  S404: `${SYSTEM}: a connection could not be opened`,
  S425: `${SYSTEM}: it could not start its query program`,
  S430: `${SYSTEM}: it could not start a supporting program`,
  S435: `${SYSTEM}: a supporting program reported an error`,
  S502: `${SYSTEM} while unpacking a record`,
  S503: `${SYSTEM} while unpacking the SSI record`,
  S505: `${SYSTEM}, and only SSA's technical staff can tell why`,
});

const ABOUT_THE_PERSON = new Set(["E101", "E102", "E110", "E120", "E440", "E600", "E888"]);

/** The fault is in the person's details, so asking again with the same ones will not help. */
export function isAboutThePerson(errorCode: string): boolean {
  return ABOUT_THE_PERSON.has(errorCode);
}
