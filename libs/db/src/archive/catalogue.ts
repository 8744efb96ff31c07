import type pg from 'pg';

export interface Column {
  name: string;
  /** As SQL names it, with its schema where that is not the current one. */
  type: string;
}

/** The columns of each of Qanat's tables in the current schema. */
export async function listTables(client: pg.Client): Promise<Map<string, Column[]>> {
  const { rows } = await client.query<{ name: string; columns: Column[] }>(
    `SELECT relname AS name,
            json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod))
                     ORDER BY attnum) AS columns
     FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
     WHERE relnamespace = to_regnamespace(quote_ident(current_schema())) AND relkind = 'r'
       AND relname <> '_prisma_migrations' AND attnum > 0 AND NOT attisdropped
     GROUP BY relname ORDER BY relname`,
  );
  return new Map(rows.map(({ name, columns }) => [name, columns]));
}

export async function listForeignKeys(client: pg.Client) {
  const { rows } = await client.query<{ table: string; name: string; definition: string }>(
    `SELECT conrelid::regclass::text AS table, quote_ident(conname) AS name,
            pg_get_constraintdef(oid) AS definition
     FROM pg_constraint
     WHERE contype = 'f' AND connamespace = to_regnamespace(quote_ident(current_schema()))`,
  );
  return rows;
}
