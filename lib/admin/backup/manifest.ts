import pg from "pg";

/** A backup's first section. One section follows for each table, in this order. */
export interface Manifest {
  madeAt: string;
  migrations: { name: string; checksum: string }[];
  tables: { name: string; columns: string[] }[];
  sequences: { name: string; value: string }[];
}

export function copyTarget({ name, columns }: Manifest["tables"][number]): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join()})`;
}
