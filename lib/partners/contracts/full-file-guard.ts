import { Refusal } from "@/lib/core/values/refusal";
import { countOf } from "@/lib/core/values/words";
import type { ImportContext } from "./source";

/** So few can be a real month's closings, however small the agency. */
const ALWAYS_BELIEVED = 10;

/** A full file that ends too much at once has probably lost rows. `verb` says what it would do to them. */
export function refuseIfCutShort(
  { options, policy }: Pick<ImportContext, "options" | "policy">,
  { verb, affected, among }: { verb: string; affected: number; among: number },
): void {
  const tooMany = affected > ALWAYS_BELIEVED && affected * 100 > among * policy.fullFileLossPercent;
  if (!options.full || options.force || !tooMany) return;
  throw new Refusal(
    `It would ${verb} ${affected.toLocaleString("en-US")} of ${countOf(among, "person", "people")}, ` +
      `more than ${policy.fullFileLossPercent}%, so it may have been cut short. If it is right, send it again and force it.`,
  );
}

/** Whether forcing would get past a refusal. Only its words are stored, and such ones end alike. */
export function canBeForced(refusal: string): boolean {
  return refusal.endsWith("send it again and force it.");
}
