import type { ReactNode } from "react";
import { type Option, SelectField, TextArea, TextField } from "@/components/ui/fields";
import { dollars, paragraph, postalCode, timeZone } from "@/lib/core/settings/setting-types";
import { SETTINGS, type SettingKey } from "@/lib/core/settings/settings";
import { STATE_NAMES } from "@/lib/core/values/states";
import { nameInWords } from "@/lib/reports/audit/name-in-words";

function optionsFor(key: SettingKey, value: string): Option[] | undefined {
  const { type } = SETTINGS[key];
  if (type === postalCode) {
    const states = Object.entries(STATE_NAMES).toSorted(([, a], [, b]) => a.localeCompare(b));
    return [["", "Not set"], ...states];
  }
  if (type === timeZone) {
    const near = Intl.supportedValuesOf("timeZone").filter((zone) => /^(Amer|Pacif)/.test(zone));
    return [...new Set([...near, value])].map((zone) => [zone, zone.replaceAll("_", " ")]);
  }
  return type.choices?.map((choice) => [choice, nameInWords(choice)]);
}

interface SettingFieldProps {
  name: SettingKey;
  value: string;
  /** What the set of defaults in force would give. */
  byDefault: string;
}

export function SettingField({ name, value, byDefault }: SettingFieldProps): ReactNode {
  const { label, type } = SETTINGS[name];
  const options = optionsFor(name, value);
  const defaultWords = options?.find(([each]) => each === byDefault)?.[1] ?? byDefault;
  const field = {
    name,
    label: type === dollars ? `${label} ($)` : label,
    defaultValue: value,
    hint: byDefault !== "" && byDefault !== value && `Default: ${defaultWords}`,
  };
  if (type === paragraph) return <TextArea {...field} hint={null} className="col-span-full" />;
  return options ? <SelectField {...field} options={options} /> : <TextField {...field} />;
}
