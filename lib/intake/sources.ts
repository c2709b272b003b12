import { caseloadSource } from "@/lib/caseload/caseload-source";
import { caseloadTable } from "@/lib/caseload/caseload-table";
import { incomeSource } from "@/lib/caseload/income-source";
import { incomeTable } from "@/lib/caseload/income-table";
import { EXCHANGES } from "@/lib/exchanges/registry";
import { recipientsSource } from "@/lib/recipients/recipients-source";
import { saveSource } from "@/lib/save/save-source";
import { Refusal } from "@/lib/values/refusal";
import { exchangeSource } from "./exchange-source";
import type { Source } from "./source";

export const SOURCES: readonly Source[] = [
  ...EXCHANGES.map(exchangeSource),
  { ...caseloadSource, table: caseloadTable },
  { ...incomeSource, table: incomeTable },
  recipientsSource,
  saveSource,
];

export function sourceById(id: string): Source {
  const source = SOURCES.find((each) => each.id === id);
  if (source) return source;
  const known = SOURCES.map((each) => each.id).join(", ");
  throw new Refusal(`There is no such source. The sources are ${known}.`);
}
