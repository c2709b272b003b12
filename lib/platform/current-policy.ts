import { cache } from "react";
import { type Policy, type SettingTexts, resolvePolicy } from "@/lib/core/settings/settings";
import type { Day } from "@/lib/core/values/day";
import { todayIn } from "./clock";
import { db } from "./database";

/** Version 0 is the defaults, before anyone has changed a setting. */
export type VersionedPolicy = Policy & { version: number };

let lastResolved: { text: string; policy: Policy } | undefined;

/** Read once for a page and otherwise each time, so that a change reaches every process at once. */
export const currentPolicy = cache(async (): Promise<VersionedPolicy> => {
  const newest = await db().policyVersion.findFirst({ orderBy: { id: "desc" } });
  const settings = (newest?.settings ?? {}) as SettingTexts;
  const text = JSON.stringify(settings);
  if (lastResolved?.text !== text) lastResolved = { text, policy: resolvePolicy(settings) };
  return { ...lastResolved.policy, version: newest?.id ?? 0 };
});

/** The policy in force and the agency's date, which most decisions need together. */
export interface PolicyAndDate {
  policy: VersionedPolicy;
  today: Day;
}

/** Call it before a transaction, not inside one: it needs a connection of its own. */
export async function loadPolicyAndDate(): Promise<PolicyAndDate> {
  const policy = await currentPolicy();
  return { policy, today: todayIn(policy.timeZone) };
}
