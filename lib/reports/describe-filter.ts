import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { PROGRAM_LABELS } from "@/lib/core/rules/programs";
import { KIND_LABELS } from "@/lib/core/rules/vocabulary";
import { formatDate } from "@/lib/core/values/day";
import { officeLabel, workerLabel } from "./report";
import type { ReportContext } from "./report-context";

/** The filter in words, for where its fields are not shown, as on paper. */
export function describeFilter(context: ReportContext, isOfToday = false): string {
  const { from, to, office, unit, worker, source, kind, program } = context.filter;
  const kinds: Record<string, string> = KIND_LABELS;
  return [
    isOfToday ? `As of ${formatDate(context.today)}` : `${formatDate(from)} to ${formatDate(to)}`,
    office && officeLabel(office),
    unit && `Unit ${unit}`,
    worker && workerLabel(context, worker),
    source && sourceLabel(source),
    kind && (Object.hasOwn(kinds, kind) ? kinds[kind] : kind),
    program && PROGRAM_LABELS[program],
  ]
    .filter(Boolean)
    .join(" · ");
}
