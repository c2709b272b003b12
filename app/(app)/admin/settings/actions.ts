"use server";

import { changePolicy } from "@/lib/admin/policy/change-policy";
import type { SettingTexts } from "@/lib/core/settings/settings";
import { countOf } from "@/lib/core/values/words";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { runAction } from "@/lib/entry/web/run-action";
import { editedSettings } from "./edited-settings";

export async function saveSettingsAction(
  shown: SettingTexts,
  form: FormData,
): Promise<ActionResult> {
  return runAction(async (actor) => {
    const edits = editedSettings(shown, form);
    const count = Object.keys(edits).length;
    if (count === 0) return { message: "Nothing was changed." };
    await changePolicy(actor, edits);
    return { message: `Saved ${countOf(count, "setting")}.` };
  });
}
