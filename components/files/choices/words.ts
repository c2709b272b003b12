import { PROGRAM_LABELS } from "@/lib/core/rules/programs";
import { capitalized, listInWords } from "@/lib/core/values/words";
import type { ImportOptions } from "@/lib/partners/contracts/import-options";

/** "Full file, only for SNAP, forced". Empty when nothing was chosen. */
export function describeOptions({ full, programs, history, force }: ImportOptions): string {
  const parts = [
    full && "full file",
    programs && `only for ${listInWords(programs.map((each) => PROGRAM_LABELS[each]))}`,
    history && "history, which raises no alerts",
    force && "forced",
  ];
  return capitalized(parts.filter(Boolean).join(", "));
}
