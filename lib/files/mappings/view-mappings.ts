import { type Actor, requirePermission } from "@/lib/access/actor";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { type FileFormat, parseFormat } from "@/lib/core/records/file-format";
import type { Column } from "@/lib/core/records/table";
import { holdsSeveralCodes, takesCodes } from "@/lib/core/records/translate-codes";
import type { ValueKind } from "@/lib/core/records/value-type";
import { PROGRAMS } from "@/lib/core/rules/programs";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { MAPPABLE_SOURCES } from "./mappable-sources";

export interface SavedMapping {
  id: number;
  source: string;
  name: string;
  format: FileFormat;
}

export type MappingLine = SavedMapping & { sourceLabel: string };

export async function listMappings(actor: Actor): Promise<MappingLine[]> {
  requirePermission(actor, "mappings.manage");
  const rows = await db().mapping.findMany({ orderBy: [{ source: "asc" }, { name: "asc" }] });
  return rows.map((row) => {
    return { ...row, format: parseFormat(row.format), sourceLabel: sourceLabel(row.source) };
  });
}

export interface TargetColumn {
  key: string;
  label: string;
  kind: ValueKind;
  required: boolean;
  takesCodes: boolean;
  /** What the editor suggests as the meaning of a code. */
  choices: readonly string[];
}

function targetColumn(key: string, column: Column<unknown>, taxData: boolean): TargetColumn {
  const { label, required, type } = column;
  return {
    key,
    label,
    required,
    kind: type.kind,
    takesCodes: takesCodes(type.kind) && !taxData,
    choices: type.choices ?? (holdsSeveralCodes(key) ? [...PROGRAMS, "OTHER"] : []),
  };
}

export interface MappingForm {
  sources: { id: string; label: string; columns: TargetColumn[] }[];
  /** Null for a new mapping. */
  saved: SavedMapping | null;
}

export async function viewMappingForm(actor: Actor, givenId?: unknown): Promise<MappingForm> {
  requirePermission(actor, "mappings.manage");
  const sources = MAPPABLE_SOURCES.map(({ id, label, table, taxData = false }) => {
    const columns = Object.entries(table.columns).map(([key, column]) =>
      targetColumn(key, column, taxData),
    );
    return { id, label, columns };
  });
  if (givenId === undefined) return { sources, saved: null };
  const row = await db().mapping.findUnique({ where: { id: parseId(givenId) } });
  if (!row) throw new NotFound("There is no such mapping.");
  return { sources, saved: { ...row, format: parseFormat(row.format) } };
}
