import type { Role } from "@/lib/access/roles";

export interface DemoSignIn {
  username: string;
  name: string;
  role: Role;
  /** What someone trying the demo can do as this user. */
  blurb: string;
}

/** Public, and good only in an installation that holds the fictional agency. */
export const DEMO_PASSWORD = "matchdesk-training";

export const DEMO_SIGN_INS: readonly DemoSignIn[] = [
  {
    username: "avega",
    name: "Alma Vega",
    role: "worker",
    blurb: "Work a queue of alerts, most urgent first",
  },
  {
    username: "dokafor",
    name: "Denise Okafor",
    role: "supervisor",
    blurb: "See what the team has due, and share out the work",
  },
  {
    username: "mreyes",
    name: "Marcus Reyes",
    role: "manager",
    blurb: "Read the figures for the whole agency",
  },
  {
    username: "tnguyen",
    name: "Thuy Nguyen",
    role: "admin",
    blurb: "Upload files, add users and change settings",
  },
  {
    username: "lhart",
    name: "Lena Hart",
    role: "auditor",
    blurb: "Check who looked at what, and what changed",
  },
];
