import { PrismaPg } from '@prisma/adapter-pg';
import {
  bindMigrationAwareSqlAdapterFactory,
  ColumnTypeEnum,
  type SqlDriverAdapter,
} from '@prisma/driver-adapter-utils';
import type { SchemaEngine } from '@prisma/schema-engine-wasm';
import { readFile } from 'node:fs/promises';
import pg from 'pg';

// Prisma's schema engine as WebAssembly, which needs no download from outside npm. This leans on
// Prisma's internals: `npm run db:drift` shows whether it still works after an upgrade.

interface Bindings extends WebAssembly.ModuleImports {
  __wbg_set_wasm(exports: WebAssembly.Exports): void;
}

async function loadEngine(): Promise<typeof SchemaEngine> {
  const entry = import.meta.resolve('@prisma/schema-engine-wasm');
  const bindings: Bindings = await import(new URL('schema_engine_bg.js', entry).href);
  const binary = await readFile(new URL('schema_engine_bg.wasm', entry));
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  const { instance } = await WebAssembly.instantiate(binary, { './schema_engine_bg.js': bindings });
  bindings.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return bindings.SchemaEngine as typeof SchemaEngine;
}

/**
 * The engine reads catalogue columns of the type "char", which the adapter refuses. They are shown
 * to the adapter as text, and to the engine as characters again.
 */
function acceptCharColumns(pool: pg.Pool, adapter: SqlDriverAdapter): void {
  const { CHAR, TEXT } = pg.types.builtins;
  const charColumns = new WeakMap<object, boolean[]>();
  const query = pool.query.bind(pool);
  const queryRaw = adapter.queryRaw.bind(adapter);

  Object.assign(pool, {
    async query(config: pg.QueryConfig, values?: unknown[]) {
      const result = await query(config, values);
      const isChar = result.fields.map((field) => field.dataTypeID === CHAR);
      charColumns.set(result.rows, isChar);
      const fields = result.fields.map((f, i) => (isChar[i] ? { ...f, dataTypeID: TEXT } : f));
      return { ...result, fields };
    },
  });
  adapter.queryRaw = async (request) => {
    const result = await queryRaw(request);
    const isChar = charColumns.get(result.rows) ?? [];
    const columnTypes = result.columnTypes.map((type, i) =>
      isChar[i] ? ColumnTypeEnum.Character : type,
    );
    return { ...result, columnTypes };
  };
}

/** The SQL that would bring the database in line with the schema file; null if it is already. */
export async function diffAgainstSchema(databaseUrl: string, path: string): Promise<string | null> {
  const content = await readFile(path, 'utf8');
  const files = [{ path, content }];
  const pool = new pg.Pool({ connectionString: databaseUrl, max: 1 });
  try {
    const factory = new PrismaPg(pool);
    const adapter = await factory.connect();
    acceptCharColumns(pool, adapter);
    factory.connect = async () => adapter;

    const Engine = await loadEngine();
    const engine = await Engine.new(
      { datamodels: [[path, content]] },
      () => {},
      bindMigrationAwareSqlAdapterFactory(factory),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      filters: { externalTables: [], externalEnums: [] },
      script: true,
      exitCode: true,
    });
    return exitCode === 0 ? null : stdout;
  } finally {
    await pool.end();
  }
}
