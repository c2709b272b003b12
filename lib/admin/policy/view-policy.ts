import { type Actor, can, requirePermission } from "@/lib/access/actor";
import {
  SETTINGS,
  SETTING_KEYS,
  type SettingTexts,
  resolvePolicy,
  settingInWords,
  settingText,
} from "@/lib/core/settings/settings";
import { currentPolicy } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { PREVIEWABLE } from "./preview-policy";

export interface PolicyView {
  settings: { key: string; label: string; value: string; choices?: readonly string[] }[];
  /** Newest first. */
  versions: {
    id: number;
    changedAt: string;
    changedBy: string;
    changes: string[];
    results: number;
  }[];
  canApply: boolean;
  opensAlerts: boolean;
}

export async function viewPolicy(actor: Actor): Promise<PolicyView> {
  requirePermission(actor, "policy.preview");
  const [policy, rows, ...made] = await Promise.all([
    currentPolicy(),
    db().policyVersion.findMany({ orderBy: { id: "desc" } }),
    db().alert.groupBy({ by: "policyVersion", _count: true }),
    db().clearedResult.groupBy({ by: "policyVersion", _count: true }),
  ]);
  const versions = rows.map(({ id, settings, changedAt, changedBy }, index) => {
    const [after, before] = [settings, rows[index + 1]?.settings].map((each) =>
      resolvePolicy(each as SettingTexts | undefined),
    );
    const changed = SETTING_KEYS.filter(
      (key) => settingText(after!, key) !== settingText(before!, key),
    );
    return {
      id,
      changedAt: changedAt.toLocaleString("en-US", {
        timeZone: policy.timeZone,
        dateStyle: "medium",
        timeStyle: "short",
      }),
      changedBy,
      changes: changed.map(
        (key) => `${SETTINGS[key].label}: ${settingInWords(after!, key) || "blank"}`,
      ),
      results: made
        .flat()
        .reduce((sum, group) => sum + (group.policyVersion === id ? group._count : 0), 0),
    };
  });
  return {
    settings: PREVIEWABLE.map((key) => {
      return {
        key,
        label: SETTINGS[key].label,
        value: settingText(policy, key),
        choices: SETTINGS[key].type.choices,
      };
    }),
    versions,
    canApply: can(actor, "settings.manage"),
    opensAlerts: can(actor, "alerts.supervise"),
  };
}
