import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SettingField } from "@/components/admin/setting-field";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { requirePermission } from "@/lib/access/actor";
import {
  ON_ITS_OWN_PAGE,
  SETTINGS,
  SETTING_KEYS,
  resolvePolicy,
  settingText,
} from "@/lib/core/settings/settings";
import { loadPage } from "@/lib/entry/web/load-page";
import { currentPolicy } from "@/lib/platform/current-policy";
import { saveSettingsAction } from "./actions";

export const metadata: Metadata = { title: "Settings" };

const GROUPS = [...new Set(SETTING_KEYS.map((key) => SETTINGS[key].group))].filter(
  (group) => group !== ON_ITS_OWN_PAGE,
);

export default async function SettingsPage(): Promise<ReactNode> {
  const policy = await loadPage((actor) => {
    requirePermission(actor, "settings.manage");
    return currentPolicy();
  });
  const defaults = resolvePolicy({ profile: policy.profile });
  const shown = Object.fromEntries(SETTING_KEYS.map((key) => [key, settingText(policy, key)]));

  return (
    <>
      <PageHeader
        title="Settings"
        description="How your state works its matches. Every change goes into the audit log."
      />
      <ActionForm label="Settings" action={saveSettingsAction.bind(null, shown)}>
        {GROUPS.map((group) => (
          // A new version draws the fields afresh, since one setting can move the others' defaults.
          <Card key={`${group} ${policy.version}`} title={group}>
            <div className="grid gap-x-6 gap-y-4 *:row-span-3 *:grid *:grid-rows-subgrid *:gap-y-0 md:grid-cols-2 xl:grid-cols-3 [&_input]:scroll-mb-20 [&_label]:self-end [&_select]:scroll-mb-20">
              {SETTING_KEYS.filter((key) => SETTINGS[key].group === group).map((key) => (
                <SettingField
                  key={key}
                  name={key}
                  value={settingText(policy, key)}
                  byDefault={settingText(defaults, key)}
                />
              ))}
            </div>
          </Card>
        ))}
        <div className="sticky bottom-0 flex justify-end border-t border-line bg-canvas py-3 print:hidden">
          <SubmitButton>Save settings</SubmitButton>
        </div>
      </ActionForm>
    </>
  );
}
