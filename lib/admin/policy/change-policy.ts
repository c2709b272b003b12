import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import {
  type SettingKey,
  type SettingTexts,
  resolvePolicy,
  settingText,
} from "@/lib/core/settings/settings";
import { lock } from "@/lib/platform/locks";

export async function changePolicy(actor: Actor, changes: SettingTexts): Promise<void> {
  requirePermission(actor, "settings.manage");
  await withAudit(actor, async (tx, audit) => {
    await lock(tx, "policy");
    const newest = await tx.policyVersion.findFirst({ orderBy: { id: "desc" } });
    const settings = { ...(newest?.settings as SettingTexts | undefined) };
    const before = resolvePolicy(settings);
    const after = resolvePolicy({ ...settings, ...changes });

    for (const key of Object.keys(changes) as SettingKey[]) {
      settings[key] = settingText(after, key);
      audit("policy.changed", { key, from: settingText(before, key), to: settings[key] });
    }
    await tx.policyVersion.create({ data: { settings, changedBy: actor.username } });
  });
}
