import type { Table } from "@/lib/core/records/table";
import { refuseFields } from "@/lib/core/values/input";
import { SOURCES } from "@/lib/files/intake/sources";
import type { Source } from "@/lib/partners/contracts/source";

export type MappableSource = Source & { table: Table };

export const MAPPABLE_SOURCES = SOURCES.filter(
  (source): source is MappableSource => source.table !== undefined,
);

export function mappableSource(id: unknown): MappableSource {
  const source = MAPPABLE_SOURCES.find((each) => each.id === id);
  if (!source) throw refuseFields({ source: "Choose a kind of file that comes as a table." });
  return source;
}
