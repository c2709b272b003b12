import { Argument, type Command } from "commander";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { SETTING_KEYS, type SettingKey, settingText } from "@/lib/core/settings/settings";
import { currentPolicy } from "@/lib/platform/current-policy";
import { print, tell } from "./terminal";
import { withDatabase } from "./with-database";

function get(key: SettingKey | undefined): Promise<void> {
  return withDatabase(async () => {
    const policy = await currentPolicy();
    if (key) return print(settingText(policy, key));
    const all = SETTING_KEYS.map((each) => [each, settingText(policy, each) || null]);
    print(JSON.stringify(Object.fromEntries(all), null, 2));
  });
}

function set(key: SettingKey, value: string): Promise<void> {
  return withDatabase(async (actor) => {
    await changePolicy(actor, { [key]: value });
    tell(`${key} is now ${settingText(await currentPolicy(), key) || "blank"}.`);
  });
}

export function addPolicyCommand(program: Command): void {
  const policy = program.command("policy").description("read or change the agency's settings");
  policy
    .command("get")
    .description("print one setting, or all of them as JSON")
    .addArgument(new Argument("[key]").choices(SETTING_KEYS))
    .action(get);
  policy
    .command("set")
    .description("change a setting")
    .addArgument(new Argument("<key>").choices(SETTING_KEYS))
    .argument("<value>")
    .action(set);
}
