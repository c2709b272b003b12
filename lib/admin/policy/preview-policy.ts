import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { loadMembers } from "@/lib/caseload/load-clients";
import { assessAlerts } from "@/lib/casework/alerts/assess-alerts";
import { loadHouseholds, snapHouseholds } from "@/lib/casework/alerts/load-households";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { hasImpact } from "@/lib/core/rules/closing";
import { typeOf } from "@/lib/core/rules/findings";
import { INCOME_TYPE_IDS } from "@/lib/core/rules/income-types";
import type { Situation } from "@/lib/core/rules/rule";
import { KIND_LABELS } from "@/lib/core/rules/vocabulary";
import {
  type Policy,
  SETTINGS,
  type SettingKey,
  type SettingTexts,
  resolvePolicy,
  settingText,
} from "@/lib/core/settings/settings";
import { type Weighed, stakeOf } from "@/lib/core/stake/stake";
import { distinct, groupBy } from "@/lib/core/values/collections";
import { type Day, addDays } from "@/lib/core/values/day";
import { parseInput } from "@/lib/core/values/input";
import type { Cents } from "@/lib/core/values/money";
import { loadSituations } from "@/lib/files/intake/load-situations";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db, pool } from "@/lib/platform/database";
import { type StoredResult, pastResults } from "./past-results";
import { findingForWorker } from "./replay";

const DAYS_REPLAYED = 90;

/** The settings whose effect a replay can show. Tax data is never replayed. */
export const PREVIEWABLE: readonly SettingKey[] = [
  "benefitTolerance",
  "weeklyBenefitTolerance",
  "weeksPerMonth",
  "dropCents",
  "colaPercent",
  "anyWagesClearNewHire",
  "confinementDays",
  "wageGap",
  "snapWageGap",
  "stateAssetIncome",
  "snapStateAssetIncome",
];

const TOPICS = [...INCOME_TYPE_IDS, "job", "confinement", "wage", "state-assets"];

export interface Preview {
  changes: { key: SettingKey; label: string; from: string; to: string }[];
  alerts: number;
  /** With the codes of their outcomes, and whether those changed benefits. No client data. */
  wouldGo: {
    alertId: number;
    what: string;
    codes: number[];
    changedBenefits: boolean;
    dollars: Cents | null;
  }[];
  /** `dollars` adds up their SNAP estimates, either way. */
  wouldCome: { what: string; count: number; dollars: Cents }[];
}

async function peopleFor(
  results: readonly StoredResult[],
  now: PolicyAndDate,
): Promise<(result: StoredResult) => Situation[]> {
  const members = await loadMembers(
    pool(),
    results.filter(({ personId }) => personId === null).map(({ caseId }) => caseId),
  );
  const idsOf = ({ personId, caseId }: StoredResult): number[] =>
    personId === null ? members.get(caseId)! : [personId];
  const origin = { ...now, source: "", fileId: 0, receivedOn: now.today, runOn: null };
  const situations = await loadSituations(pool(), origin, distinct(results.flatMap(idsOf)), TOPICS);
  const byPerson = new Map(situations.map((situation) => [situation.client.id, situation]));
  return (result) => idsOf(result).map((id) => byPerson.get(id)!);
}

type Coming = StoredResult & { what: string };

/** Each is estimated against its case as that is today. */
async function addComing(
  { wouldCome }: Pick<Preview, "wouldCome">,
  coming: readonly Coming[],
  now: { today: Day; policy: Policy },
): Promise<void> {
  const loaded = await loadHouseholds(pool(), distinct(coming.map(({ caseId }) => caseId)));
  const households = groupBy(loaded, ({ caseId }) => caseId);
  for (const result of coming) {
    const { what, caseId, personId } = result;
    const alert: Weighed = {
      ...result,
      homeCaseId: caseId,
      programs: ["SNAP"],
      caseState: "active",
      outdatedBy: null,
      workerAmount: null,
    };
    const stake = stakeOf(alert, snapHouseholds(households.get(caseId) ?? [], personId), now);
    if (!wouldCome.some((each) => each.what === what))
      wouldCome.push({ what, count: 0, dollars: 0 });
    const line = wouldCome.find((each) => each.what === what)!;
    line.count++;
    line.dollars += Math.abs(stake?.estimate?.change ?? 0);
  }
}

async function replay(now: PolicyAndDate, proposed: Policy): Promise<Omit<Preview, "changes">> {
  const preview: Omit<Preview, "changes"> = { alerts: 0, wouldGo: [], wouldCome: [] };
  // One matter, one alert: a matter that has one already gets no second.
  const alerted = new Set<string>();
  for await (const results of pastResults(addDays(now.today, -DAYS_REPLAYED))) {
    const peopleOf = await peopleFor(results, now);
    const coming: Coming[] = [];
    for (const result of results) {
      const { id, source, personId, caseId, finding, isAlert, codes, dollars } = result;
      const type = typeOf(finding);
      const matter = `${personId ?? `case ${caseId}`} ${type.matter(finding)}`;
      const what = `${sourceLabel(source)}: ${KIND_LABELS[type.kind(finding)]}`;
      const [before, after] = [now.policy, proposed].map((policy) =>
        findingForWorker(result, peopleOf(result), policy),
      );
      if (isAlert) {
        preview.alerts++;
        alerted.add(matter);
        const changedBenefits = hasImpact({ outcomes: codes.map((code) => ({ code })) });
        if (before && !after)
          preview.wouldGo.push({
            alertId: id,
            what,
            codes: distinct(codes),
            changedBenefits,
            dollars,
          });
      } else if (after && !before && !alerted.has(matter)) {
        alerted.add(matter);
        coming.push({ ...result, what, finding: after });
      }
    }
    await addComing(preview, coming, { ...now, policy: proposed });
  }
  return preview;
}

/** Replays the whole agency's recent results under other settings. It changes nothing. */
export async function previewPolicy(actor: Actor, given: unknown): Promise<Preview> {
  requirePermission(actor, "policy.preview");
  const texts = parseInput(
    z.object(Object.fromEntries(PREVIEWABLE.map((key) => [key, z.string().optional()]))),
    given,
  );
  const now = await loadPolicyAndDate();
  await assessAlerts(1);
  const stored = await db().policyVersion.findFirst({ orderBy: { id: "desc" } });
  const proposed = resolvePolicy({ ...(stored?.settings as SettingTexts | undefined), ...texts });
  const changes = PREVIEWABLE.map((key) => {
    return {
      key,
      label: SETTINGS[key].label,
      from: settingText(now.policy, key),
      to: settingText(proposed, key),
    };
  }).filter(({ from, to }) => from !== to);
  await recordAccess(actor, "policy.previewed", { changes: changes.length });
  return { changes, ...(await replay(now, proposed)) };
}
