import { AID_CODES } from "@/lib/core/exchanges/recipients/aid-codes";
import { EXCHANGES } from "@/lib/core/exchanges/registry";
import { distinct, groupBy } from "@/lib/core/values/collections";
import type { DictionaryTable } from "./search-codes";

/** Every table that an exchange's fields use, once, in the exchanges' order. */
export function codeDictionary(): DictionaryTable[] {
  const uses = EXCHANGES.flatMap(({ label, codeTables }) =>
    codeTables.map((table) => ({ label, table })),
  );
  uses.push({ label: "Recipient file", table: AID_CODES });
  return [...groupBy(uses, (use) => use.table)].map(([{ name, citation, codes }, ofTable], id) => ({
    id,
    name,
    citation,
    sources: distinct(ofTable.map((use) => use.label)),
    codes: Object.entries(codes).toSorted(([a], [b]) => a.localeCompare(b, "en-US")),
  }));
}
