import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { EXCHANGES } from "@/lib/core/exchanges/registry";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { type AgencyCode, dispositionOf } from "@/lib/core/rules/dispositions";
import { parseInput, refuseFields, textInput, tickInput } from "@/lib/core/values/input";
import { db } from "@/lib/platform/database";
import { lock } from "@/lib/platform/locks";
import { codesOf, usableCodes } from "./agency-codes";

/** Every source that an alert can show. */
export const ALERT_SOURCES = [
  ...EXCHANGES.filter(({ taxData }) => !taxData).map(({ id }) => id),
  "save",
  "caseload",
  "restricted",
];

const NOT_A_CODE = "A code is a number from 1 to 999.";

const input = z.object({
  source: z.enum(ALERT_SOURCES, "There is no such source."),
  code: z.coerce.number(NOT_A_CODE).int(NOT_A_CODE).min(1, NOT_A_CODE).max(999, NOT_A_CODE),
  label: textInput("The label", 80),
  meaning: z.coerce.number().refine(dispositionOf, "Choose what the code means."),
  retired: tickInput,
  isNew: tickInput,
});

/** Adds, relabels or retires a code. Its meaning never changes, since other systems read the number. */
export async function changeCode(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "settings.manage");
  const { isNew, ...wanted } = parseInput(input, given);
  const { source, code, meaning } = wanted;
  await withAudit(actor, async (tx, audit) => {
    await lock(tx, "policy");
    const existing = (await codesOf(tx, source)).find((each) => each.code === code);
    if (existing && (isNew || existing.meaning !== meaning)) {
      throw refuseFields({
        code: `Code ${code} is taken, and keeps its meaning. Choose another number.`,
      });
    }
    await tx.agencyCode.upsert({
      where: { source_code: { source, code } },
      create: wanted,
      update: wanted,
    });
    const left = await usableCodes(tx, { source, kind: "" });
    if (left.every((each) => dispositionOf(each.meaning)?.adverse)) {
      throw refuseFields({
        retired: "Workers must keep a code that takes nothing from a household.",
      });
    }
    audit("code.changed", wanted);
  });
}

export interface CodeList {
  source: string;
  sources: [id: string, label: string][];
  codes: AgencyCode[];
}

export async function viewCodes(actor: Actor, wanted: unknown): Promise<CodeList> {
  requirePermission(actor, "settings.manage");
  const source = ALERT_SOURCES.find((each) => each === wanted) ?? "new-hire";
  return {
    source,
    sources: ALERT_SOURCES.map((id) => [id, sourceLabel(id)]),
    codes: await codesOf(db(), source),
  };
}
