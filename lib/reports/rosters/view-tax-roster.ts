import type { Actor } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { decryptJson } from "@/lib/access/encryption";
import { requireTaxAccess } from "@/lib/casework/tax-data/tax-access";
import type { Finding } from "@/lib/core/rules/findings";
import { RESTRICTED } from "@/lib/core/rules/findings/restricted";
import { NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { type RosterView, buildRoster } from "./build-roster";
import {
  type LoadResults,
  clearedQuery,
  clearedResult,
  latestResults,
  reportedAlerts,
} from "./match-results";
import type { MatchRoster } from "./match-roster";
import { yearlySheets } from "./total-sheets";

const loadTaxResults: LoadResults = async (reach) => {
  const [cleared, standIns] = await Promise.all([
    db().taxClearedResult.findMany(clearedQuery(reach)),
    reportedAlerts(reach, { taxFinding: { source: reach.source } }, RESTRICTED.type),
  ]);
  const rows = await db().taxFinding.findMany({
    where: { alertId: { in: standIns.map(({ id }) => id) } },
  });
  const encrypted = new Map(rows.map((row) => [row.alertId, row.encryptedFinding]));
  const alerts = standIns.map((each) => {
    return { ...each, finding: decryptJson<Finding>(encrypted.get(each.id)!) };
  });
  return latestResults(cleared.map(clearedResult), alerts);
};

const TAX_ROSTERS: readonly MatchRoster[] = [
  {
    source: "irs",
    label: "IRS",
    description:
      "Cases whose unearned income reached the limit, from accounts that neither the case nor the state's file knows.",
    sheets: yearlySheets("Unearned income", loadTaxResults),
  },
  {
    source: "beer",
    label: "BEER",
    description: "Cases whose earnings from unknown employers reached the limit.",
    sheets: yearlySheets("Earnings", loadTaxResults),
  },
];

/** Their names only. The lines can be had from `viewTaxRoster` alone. */
export const TAX_ROSTER_TABS = TAX_ROSTERS.map(({ source, label }) => ({ source, label }));

export async function viewTaxRoster(
  actor: Actor,
  source: string,
  query: unknown,
): Promise<RosterView> {
  requireTaxAccess(actor);
  const roster = TAX_ROSTERS.find((each) => each.source === source);
  if (!roster) throw new NotFound("There is no such list.");
  const view = await buildRoster(actor, roster, query);
  // Auditors read the log, so it does not say which of the sources these people are listed under.
  await recordAccess(actor, "tax.viewed", { list: "roster", personIds: view.personIds });
  return view;
}
