import type { Role } from "@/lib/access/roles";

export interface ThingToTry {
  title: string;
  how: string;
  href: string;
}

export const THINGS_TO_TRY: Record<Role, readonly ThingToTry[]> = {
  worker: [
    {
      title: "Work the queue",
      how: "The most urgent alert is on top. Press j and k to move, and Enter to open one.",
      href: "/queue",
    },
    {
      title: "Close a Social Security alert",
      how: "SSA's word needs no further proof. Choose a disposition, and Save and next.",
      href: "/queue?source=bendex&kind=income-differs",
    },
    {
      title: "Write to a household about a new job",
      how: "The letter fills itself in. Print it and mark it as mailed, and the alert waits for the reply.",
      href: "/queue?kind=new-job",
    },
    {
      title: "Work a whole household at once",
      how: "Two of these new jobs are on one case. Open either, and work them together.",
      href: "/queue?kind=new-job",
    },
    {
      title: "Ask SSA about someone",
      how: "Open a case and then a person, and choose Ask SSA now.",
      href: "/cases",
    },
    {
      title: "Follow a noncitizen's verification",
      how: "See each SAVE step, the 90-day clock and the 40-quarters worksheet.",
      href: "/noncitizens",
    },
  ],
  supervisor: [
    {
      title: "See trouble before it is late",
      how: "Every number on the dashboard opens the alerts that it counts.",
      href: "/reports",
    },
    {
      title: "Share out the work",
      how: "Spread an absent worker's alerts over the rest of the unit.",
      href: "/reports/workload",
    },
    {
      title: "Check what the rules cleared",
      how: "Each result names its rule, and you can make an alert of it.",
      href: "/cleared",
    },
    {
      title: "Prepare for a review",
      how: "Draw a sample, mark each item, and print the audit packet.",
      href: "/reports/review",
    },
  ],
  manager: [
    {
      title: "Read the agency's dashboard",
      how: "Narrow it to an office, a source or a program.",
      href: "/reports",
    },
    {
      title: "Report a quarter's timeliness",
      how: "Print it, or download it as a spreadsheet.",
      href: "/reports/timeliness",
    },
    {
      title: "Find the matches that are worth the work",
      how: "Compare the yield of each source and rule.",
      href: "/reports/yield",
    },
    {
      title: "Try a change of policy",
      how: "See what a new threshold would have done to past matches.",
      href: "/reports/policy",
    },
  ],
  admin: [
    {
      title: "Import a sample of each source",
      how: "Begin with the caseload. The alerts go to Alma Vega's queue.",
      href: "/exchanges/samples",
    },
    {
      title: "Find the file that is late",
      how: "Feeds pick files up, and the calendar warns when one does not come.",
      href: "/exchanges/feeds",
    },
    {
      title: "Invite a user",
      how: "Give them roles, an office and a one-time link.",
      href: "/admin",
    },
    {
      title: "Change a setting",
      how: "Try a broadcast message, which every page then shows. Each change is on record.",
      href: "/admin/settings",
    },
  ],
  auditor: [
    {
      title: "Trace one person",
      how: "Find someone by name, and see who looked and what was changed.",
      href: "/audit",
    },
    {
      title: "See who went outside their caseload",
      how: "Each look comes with the reason that was given.",
      href: "/audit/outside",
    },
    {
      title: "Prove that the log is whole",
      how: "The check finds an entry that was edited, removed or cut off.",
      href: "/audit/integrity",
    },
    {
      title: "Read a finished alert",
      how: "Its history and its audit packet show every step.",
      href: "/queue?tab=done",
    },
  ],
};
