import { benefitsTable } from "@/lib/caseload/benefits-table";
import { caseloadTable } from "@/lib/caseload/caseload-table";
import { incomeTable } from "@/lib/caseload/income-table";
import { EXCHANGES } from "@/lib/core/exchanges/registry";
import { Refusal } from "@/lib/core/values/refusal";
import { benefitsSource } from "@/lib/files/caseload/benefits-source";
import { caseloadSource } from "@/lib/files/caseload/caseload-source";
import { incomeSource } from "@/lib/files/caseload/income-source";
import { recipientsSource } from "@/lib/files/recipients/recipients-source";
import type { Source } from "@/lib/partners/contracts/source";
import { saveSource } from "@/lib/partners/save/save-source";
import { exchangeSource } from "./exchange-source";

export const SOURCES: readonly Source[] = [
  ...EXCHANGES.map(exchangeSource),
  { ...caseloadSource, table: caseloadTable },
  { ...incomeSource, table: incomeTable },
  { ...benefitsSource, table: benefitsTable },
  recipientsSource,
  saveSource,
];

export function sourceById(id: string): Source {
  const source = SOURCES.find((each) => each.id === id);
  if (source) return source;
  const known = SOURCES.map((each) => each.id).join(", ");
  throw new Refusal(`There is no such source. The sources are ${known}.`);
}

/** The ids of the sources whose files overwrite this one's. */
export function sourcesUndoneWith({ undoGroup }: Source): string[] {
  return SOURCES.filter((each) => undoGroup && each.undoGroup === undoGroup).map(({ id }) => id);
}
