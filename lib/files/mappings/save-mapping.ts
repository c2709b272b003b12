import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { checkFormat, parseFormat, plainText } from "@/lib/core/records/file-format";
import { yearOf } from "@/lib/core/values/day";
import { idInput, parseInput, refuseFields } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import { sameName } from "@/lib/files/intake/find-mapping";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { checkValues, refuseTaxDataCodes } from "./check-values";
import { mappableSource } from "./mappable-sources";

const mappingInput = z.object({
  /** Given to change a saved mapping. */
  id: idInput.optional(),
  source: z.unknown(),
  name: plainText("The name", 60).regex(/^\P{Cc}*$/u, "The name must be on one line."),
  format: z.unknown(),
});

/** Adds a mapping or changes one. Files that came earlier keep the mapping as it was. */
export async function saveMapping(actor: Actor, input: unknown): Promise<number> {
  requirePermission(actor, "mappings.manage");
  const { id, name, ...given } = parseInput(mappingInput, input);
  const { id: source, label, table, taxData } = mappableSource(given.source);
  const format = parseFormat(given.format);
  if (taxData) refuseTaxDataCodes(format);
  checkFormat(format, table);
  checkValues(format, table, yearOf((await loadPolicyAndDate()).today));

  return withAudit(actor, async (tx, audit) => {
    await tx.$executeRaw`LOCK TABLE mapping IN EXCLUSIVE MODE`;
    const saved = await tx.mapping.findMany({ where: { source } });
    if (id && !saved.some((each) => each.id === id)) {
      throw new NotFound("The mapping has been deleted.");
    }
    if (saved.some((each) => each.id !== id && sameName(each.name, name))) {
      throw refuseFields({ name: `${label} already has a mapping of that name.` });
    }
    const { id: mappingId } = id
      ? await tx.mapping.update({ where: { id }, data: { name, format } })
      : await tx.mapping.create({ data: { source, name, format } });
    audit(id ? "mapping.changed" : "mapping.added", { mappingId, source, name });
    return mappingId;
  });
}
