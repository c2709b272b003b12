import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { encryptJson } from "@/lib/access/encryption";
import { personScope } from "@/lib/access/scope";
import { findPersonToChange } from "@/lib/caseload/find-to-change";
import { FIRST_YEAR } from "@/lib/core/exchanges/quarters/layout";
import { FIRST_YEAR_BY_AMOUNT, earningsPerQuarter } from "@/lib/core/quarters/amounts";
import { SPAN_ENTRIES, type WorksheetEntry } from "@/lib/core/quarters/vocabulary";
import { yearOf } from "@/lib/core/values/day";
import {
  blankAsNull,
  dollarsInput,
  idInput,
  parseInput,
  refuseFields,
  textInput,
} from "@/lib/core/values/input";
import { type Quarter, quarterOf } from "@/lib/core/values/quarter";
import { NotFound } from "@/lib/core/values/refusal";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";

const NOT_A_YEAR = `The year must have four digits, from ${FIRST_YEAR} on.`;

const quarterInput = z
  .object({
    year: z.coerce
      .number(NOT_A_YEAR)
      .int(NOT_A_YEAR)
      .min(FIRST_YEAR, NOT_A_YEAR)
      .max(9999, NOT_A_YEAR),
    quarter: z.coerce.number().int().min(1).max(4),
  })
  .transform(({ year, quarter }): Quarter => `${year}Q${quarter}`);

const common = { from: quarterInput, evidence: textInput("The evidence", 500) };

const entryInput = z.discriminatedUnion("type", [
  z.object({ ...common, type: z.literal("earnings"), amount: dollarsInput("The earnings") }),
  z.object({
    ...common,
    type: z.enum(Object.keys(SPAN_ENTRIES) as (keyof typeof SPAN_ENTRIES)[]),
    to: quarterInput,
  }),
]);

const whoseInput = z.object({ personId: idInput, relativeId: blankAsNull(idInput) });

function check(entry: WorksheetEntry, { today, policy }: PolicyAndDate): void {
  const last = entry.type === "earnings" ? entry.from : entry.to;
  const field = entry.type === "earnings" ? "from.year" : "to.year";
  if (last > quarterOf(today)) throw refuseFields({ [field]: "That quarter has not begun." });
  if (last < entry.from)
    throw refuseFields({ [field]: "The last quarter comes before the first." });
  const year = yearOf(last);
  if (entry.type !== "earnings" || earningsPerQuarter(year, policy) !== null) return;
  throw refuseFields({
    [field]:
      year < FIRST_YEAR_BY_AMOUNT
        ? `Before ${FIRST_YEAR_BY_AMOUNT} quarters did not follow from a year's earnings. Refer them to SSA.`
        : `The earnings that make a quarter in ${year} are not known. An admin adds them in Settings.`,
  });
}

export async function addQuartersEntry(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "clients.edit");
  const { personId, relativeId } = parseInput(whoseInput, given);
  const entry: WorksheetEntry = parseInput(entryInput, given);
  check(entry, await loadPolicyAndDate());
  await withAudit(actor, async (tx, audit) => {
    await findPersonToChange(tx, actor, personId);
    if (relativeId && (await tx.relative.count({ where: { id: relativeId, personId } })) === 0) {
      throw new NotFound("There is no such relative.");
    }
    await tx.quartersEntry.create({
      data: { personId, relativeId, encrypted: encryptJson(entry) },
    });
    audit("quarters.changed", { added: entry.type, relativeId, personIds: [personId] });
  });
}

export async function removeQuartersEntry(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "clients.edit");
  const { entryId: id } = parseInput(z.object({ entryId: idInput }), given);
  await withAudit(actor, async (tx, audit) => {
    const found = await tx.quartersEntry.findFirst({
      where: { id, person: personScope(actor, "change") },
    });
    if (!found) throw new NotFound("There is no such entry.");
    await tx.quartersEntry.deleteMany({ where: { id } });
    audit("quarters.changed", { removed: id, personIds: [found.personId] });
  });
}
