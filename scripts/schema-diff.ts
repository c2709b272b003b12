import { readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import {
  bindMigrationAwareSqlAdapterFactory,
  ColumnTypeEnum,
  type SqlDriverAdapter,
  type SqlQuery,
} from "@prisma/driver-adapter-utils";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import pg from "pg";
import { packageRoot } from "@/lib/platform/package-root";

const CATALOG_CHAR = 18;
const NAME_ARRAY = 1003;
const TEXT_ARRAY: number = 1009;

/** Node 20 cannot import WebAssembly, so the engine is put together by hand. */
async function loadEngine(): Promise<void> {
  const glue = createRequire(import.meta.url).resolve(
    "@prisma/schema-engine-wasm/schema_engine_bg",
  );
  const { instance } = await WebAssembly.instantiate(readFileSync(glue.replace(/js$/, "wasm")), {
    "./schema_engine_bg.js": bindings as unknown as WebAssembly.ModuleImports,
  });
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  (bindings as unknown as { __wbg_set_wasm(exports: object): void }).__wbg_set_wasm(
    instance.exports,
  );
  (instance.exports.__wbindgen_start as (() => void) | undefined)?.();
}

/** The engine reads PostgreSQL's catalog, two of whose column types Prisma's adapter lacks. */
class CatalogReader extends PrismaPg {
  override async connect(): ReturnType<PrismaPg["connect"]> {
    const adapter = await super.connect();
    const internals = adapter as unknown as {
      performIO(query: SqlQuery): Promise<pg.QueryArrayResult>;
    };
    const performIO = internals.performIO.bind(adapter);
    const queryRaw: SqlDriverAdapter["queryRaw"] = adapter.queryRaw.bind(adapter);
    const charColumns = new WeakMap<SqlQuery, number[]>();

    internals.performIO = async (query) => {
      const result = await performIO(query);
      const chars: number[] = [];
      for (const [column, field] of result.fields.entries()) {
        if (field.dataTypeID === CATALOG_CHAR) {
          field.dataTypeID = pg.types.builtins.TEXT;
          chars.push(column);
        } else if (field.dataTypeID === NAME_ARRAY) {
          field.dataTypeID = TEXT_ARRAY;
          const parse = pg.types.getTypeParser(TEXT_ARRAY);
          for (const row of result.rows) row[column] &&= parse(row[column]);
        }
      }
      charColumns.set(query, chars);
      return result;
    };
    adapter.queryRaw = async (query) => {
      const result = await queryRaw(query);
      for (const column of charColumns.get(query) ?? []) {
        result.columnTypes[column] = ColumnTypeEnum.Character;
      }
      return result;
    };
    return adapter;
  }
}

/**
 * A million rows go into these tables at once, and checking each one's references would take longer
 * than writing it. No person, case or file that has such rows is ever deleted.
 */
const UNCHECKED_KEY =
  /-- AddForeignKey\nALTER TABLE "(exchange_record|cleared_result)" ADD CONSTRAINT .*\n+/g;

function withoutUncheckedKeys(sql: string): string {
  return sql.replace(UNCHECKED_KEY, "");
}

let loading: Promise<void> | undefined;

export function readSchema(): string {
  const folder = path.join(packageRoot(), "prisma", "schema");
  return readdirSync(folder)
    .sort()
    .map((name) => readFileSync(path.join(folder, name), "utf8"))
    .join("\n");
}

/** The SQL that would bring the database in line with the schema, or null if it already is. */
export async function diffDatabase(url: string, schema: string): Promise<string | null> {
  await (loading ??= loadEngine());
  const pool = new pg.Pool({ connectionString: url }).on("error", () => {});
  try {
    const engine = await bindings.SchemaEngine.new(
      { datamodels: [["schema.prisma", schema]] },
      () => {},
      bindMigrationAwareSqlAdapterFactory(new CatalogReader(pool)),
    );
    const files = [{ path: "schema.prisma", content: schema }];
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: packageRoot() },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return (exitCode !== 0 && withoutUncheckedKeys(stdout ?? "")) || null;
  } finally {
    await pool.end();
  }
}
