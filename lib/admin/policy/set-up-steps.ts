import { type Actor, requirePermission } from "@/lib/access/actor";
import { currentPolicy } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";

export interface SetUpStep {
  title: string;
  why: string;
  done: boolean;
  href: string;
  action: string;
}

/** From an empty agency to its first alert. It counts, and shows no client data. */
export async function setUpSteps(actor: Actor): Promise<SetUpStep[]> {
  requirePermission(actor, "settings.manage");
  const id = { select: { id: true } };
  const [policy, staff, aCase, income, benefit, alert, expected] = await Promise.all([
    currentPolicy(),
    db().user.findMany({ where: { status: "active" }, select: { roles: true } }),
    db().case.findFirst(id),
    db().income.findFirst(id),
    db().benefit.findFirst(id),
    db().alert.findFirst(id),
    db().expectedFile.count(),
  ]);
  const roles = staff.flatMap((each) => each.roles);
  const settings = { href: "/admin/settings", action: "Open Settings" };
  const upload = { href: "/exchanges", action: "Upload it" };
  return [
    {
      title: "Name the agency, its state and its time zone",
      why: "Files for another state are refused, and every clock runs in your time zone.",
      done: Boolean(policy.agencyName && policy.state),
      ...settings,
    },
    {
      title: "Fill in the letterhead",
      why: "Letters to households carry your address and phone.",
      done: Boolean(policy.agencyStreet && policy.agencyCity && policy.agencyPhone),
      ...settings,
    },
    {
      title: "Decide whether leads that must wait are held by themselves",
      why: "Most new jobs on a simplified SNAP case may not be asked about before its next report. Turn the setting on to keep them out of the queue.",
      done: policy.automaticHold || alert !== null,
      ...settings,
    },
    {
      title: "Import the caseload",
      why: "One row for each person on a case, from your eligibility system. Exchanges has a sample of every file.",
      done: aCase !== null,
      ...upload,
    },
    {
      title: "Import the budgeted income",
      why: "Matches are compared with it. Do this before the first match, or every benefit looks unreported.",
      done: income !== null,
      ...upload,
    },
    {
      title: "Import the benefits paid, if you can",
      why: "With each case's benefit and SNAP budget, alerts show what is at stake to the dollar, and notices open filled in. Without them, estimates are rough.",
      done: benefit !== null || alert !== null,
      ...upload,
    },
    {
      title: "Add a worker and a supervisor",
      why: "An admin sees no client data. The workers whom the caseload names are listed for you.",
      done: roles.includes("worker") && roles.includes("supervisor"),
      href: "/admin",
      action: "Open Users",
    },
    {
      title: "Import a match, and get the first alert",
      why: "A BENDEX or New Hire file is a good start.",
      done: alert !== null,
      ...upload,
    },
    {
      title: "Say which files to expect, and add their feeds",
      why: "Then files move by themselves, and you are warned when one does not come.",
      done: expected > 0,
      href: "/exchanges/feeds",
      action: "Open Feeds",
    },
  ];
}
