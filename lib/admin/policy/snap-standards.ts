import { z } from "zod";
import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { SETTINGS } from "@/lib/core/settings/settings";
import {
  type StandardsInForce,
  areaOf,
  enteredYears,
  fiscalYearOf,
  knownYears,
  missingYear,
  standardsOfYear,
} from "@/lib/core/snap/standards";
import { type EnteredStandards, SNAP_AREAS, snapStandards } from "@/lib/core/snap/standards-shape";
import { monthOf } from "@/lib/core/values/day";
import { parseInput, refuseFields } from "@/lib/core/values/input";
import { parseDollars } from "@/lib/core/values/money";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { changePolicy } from "./change-policy";

/** Null for all but admins. */
export async function missingStandards(
  actor: Actor,
): Promise<{ year: number; hasBegun: boolean } | null> {
  if (!can(actor, "settings.manage")) return null;
  const { today, policy } = await loadPolicyAndDate();
  const year = missingYear(today, policy);
  return year === null ? null : { year, hasBegun: year === fiscalYearOf(monthOf(today)) };
}

export interface StandardsView {
  area: string;
  year: number;
  /** Those that have figures, and the next. */
  years: number[];
  standards: StandardsInForce;
  isEntered: boolean;
}

const yearInput = z.coerce.number("Choose a fiscal year.").int().min(2015).max(2099);

export async function viewStandards(
  actor: Actor,
  query: { year?: unknown },
): Promise<StandardsView> {
  requirePermission(actor, "settings.manage");
  const { today, policy } = await loadPolicyAndDate();
  const year = yearInput
    .catch(missingYear(today, policy) ?? fiscalYearOf(monthOf(today)))
    .parse(query.year);
  const known = knownYears(policy);
  return {
    area: SNAP_AREAS[areaOf(policy)],
    year,
    years: [...new Set([...known, known.at(-1)! + 1, year])].sort(),
    standards: standardsOfYear(year, policy),
    isEntered: enteredYears(policy).includes(year),
  };
}

/** A form gives a list's figures as `maximums.0`, `maximums.1` and so on. */
function figureOf(typed: unknown): unknown {
  if (typeof typed === "object" && typed !== null) return Object.values(typed).map(figureOf);
  const text = String(typed ?? "").trim();
  return text === "" ? undefined : (parseDollars(text) ?? NaN) / 100;
}

function saveYears(actor: Actor, years: EnteredStandards): Promise<void> {
  return changePolicy(actor, { snapStandards: SETTINGS.snapStandards.type.format(years) });
}

export async function saveStandards(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "settings.manage");
  const { year, ...typed } = parseInput(z.looseObject({ year: yearInput }), given);
  const figures = Object.entries(typed).map(([key, value]) => [key, figureOf(value)]);
  const standards = parseInput(snapStandards, Object.fromEntries(figures));
  const low = standards.grossLimits.findIndex((limit, at) => limit <= standards.netLimits[at]!);
  if (low >= 0)
    throw refuseFields({ [`grossLimits.${low}`]: "A gross limit must be above its net limit." });
  const { policy } = await loadPolicyAndDate();
  await saveYears(actor, {
    ...policy.snapStandards,
    [year]: { ...standards, area: areaOf(policy) },
  });
}

export async function removeStandards(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "settings.manage");
  const { year } = parseInput(z.object({ year: yearInput }), given);
  const { policy } = await loadPolicyAndDate();
  const kept = Object.entries(policy.snapStandards).filter(([each]) => Number(each) !== year);
  await saveYears(actor, Object.fromEntries(kept));
}
