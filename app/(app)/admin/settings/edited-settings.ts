import { SETTINGS, SETTING_KEYS, type SettingTexts } from "@/lib/core/settings/settings";
import { refuseFields } from "@/lib/core/values/input";

/**
 * What the admin changed from what the form showed. Saving the rest too would undo a colleague's
 * change, and pin values that should follow the set of defaults.
 */
export function editedSettings(shown: SettingTexts, form: FormData): SettingTexts {
  const edits: SettingTexts = {};
  const faults: Record<string, string> = {};
  for (const key of SETTING_KEYS) {
    const text = form.get(key)?.toString().trim();
    if (text === undefined || text === shown[key]) continue;
    const { label, type } = SETTINGS[key];
    if (type.parse(text) === undefined) faults[key] = `“${label}” must be ${type.expected}.`;
    edits[key] = text;
  }
  if (Object.keys(faults).length > 0) throw refuseFields(faults);
  return edits;
}
