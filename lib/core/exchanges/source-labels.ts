import { capitalized } from "@/lib/core/values/words";
import { EXCHANGES } from "./registry";

/** The names of the sources that are not exchanges. */
export const OTHER_SOURCE_LABELS = {
  caseload: "Caseload",
  income: "Budgeted income",
  benefits: "Benefits paid",
  recipients: "Recipient file",
  save: "SAVE",
};

const LABELS = new Map<string, string>([
  ...EXCHANGES.map(({ id, label }): [string, string] => [id, label]),
  ...Object.entries(OTHER_SOURCE_LABELS),
]);

export function sourceLabel(id: string): string {
  return LABELS.get(id) ?? capitalized(id);
}
