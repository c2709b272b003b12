export const AGENCY = {
  name: "Marlow County Department of Social Services",
  state: "MD",
  letterhead: {
    agencyStreet: "400 Tidewater Avenue",
    agencyCity: "Marlow, MD 21999",
    agencyPhone: "(410) 555-0100",
    legalAid: "Marlow Legal Aid at (410) 555-0199",
  },
  /** Maryland's code in BENDEX. */
  ssaCode: "210",
  ssaCounty: "21990",
};

export const ADMIN = "tnguyen";

export type OfficeName = "Port Ansel" | "Cedar Landing" | "Wexford Mills";

export interface Team {
  office: OfficeName;
  unit: string | null;
  supervisor: { username: string; name: string };
}

export interface Worker {
  username: string;
  name: string;
  team: Team;
  /** The size of their caseload, beside the others'. */
  share: number;
  /** The most days that they usually take over an alert. */
  pace: number;
  /** Deactivated this many days ago. Nobody has taken over their cases. */
  leftDaysAgo?: number;
  /** Named in the caseload, with no account yet. */
  expected?: boolean;
}

function team(office: OfficeName, unit: string | null, username: string, name: string): Team {
  return { office, unit, supervisor: { username, name } };
}

export const UNIT_A = team("Port Ansel", "Unit A", "dokafor", "Denise Okafor");
const UNIT_B = team("Port Ansel", "Unit B", "gpetrakis", "George Petrakis");
const CEDAR = team("Cedar Landing", "Unit C", "rwhitlock", "Renée Whitlock");
const WEXFORD = team("Wexford Mills", "Unit D", "sbanerjee", "Sunil Banerjee");

export const TEAMS = [UNIT_A, UNIT_B, CEDAR, WEXFORD];

export const WORKERS: readonly Worker[] = [
  { username: "avega", name: "Alma Vega", team: UNIT_A, share: 11, pace: 35 },
  { username: "jcallahan", name: "Joel Callahan", team: UNIT_A, share: 11, pace: 58 },
  { username: "pdesai", name: "Priya Desai", team: UNIT_A, share: 10, pace: 26 },
  { username: "kbrooks", name: "Keisha Brooks", team: UNIT_A, share: 10, pace: 42 },
  { username: "wtran", name: "Wesley Tran", team: UNIT_B, share: 10, pace: 38 },
  { username: "hmengistu", name: "Hanna Mengistu", team: UNIT_B, share: 9, pace: 30 },
  { username: "cdoyle", name: "Colleen Doyle", team: UNIT_B, share: 10, pace: 42 },
  { username: "iportillo", name: "Iván Portillo", team: CEDAR, share: 10, pace: 36 },
  { username: "nfairley", name: "Naomi Fairley", team: CEDAR, share: 11, pace: 54 },
  { username: "bkowalski", name: "Beth Kowalski", team: CEDAR, share: 9, pace: 24 },
  { username: "ojean", name: "Odette Jean", team: WEXFORD, share: 10, pace: 40 },
  { username: "dpruitt", name: "Darnell Pruitt", team: WEXFORD, share: 10, pace: 46 },
  { username: "rstroud", name: "Ray Stroud", team: UNIT_A, share: 2, pace: 30, leftDaysAgo: 24 },
  { username: "ysato", name: "Yumi Sato", team: CEDAR, share: 1, pace: 30, expected: true },
];

export function workerNamed(username: string): Worker {
  return WORKERS.find((worker) => worker.username === username)!;
}
