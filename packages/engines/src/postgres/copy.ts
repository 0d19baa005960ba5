import type { CopyFormat } from '@rowbind/core'
import { isEmptyList, withEmptyLists } from './empty-lists.ts'
import { copyFormat } from './values/parameters.ts'

/** For each column: its type, and whether `COPY` can write the table. It cannot write a view, or past row security. */
const TABLE = `SELECT a.attname, a.atttypid, (c.relkind = 'v' OR pg_catalog.row_security_active(c.oid))::text
FROM pg_catalog.pg_class c JOIN pg_catalog.pg_attribute a ON a.attrelid = c.oid
WHERE c.oid = pg_catalog.to_regclass($1) AND a.attnum > 0`

function formatFor(types: readonly number[]): CopyFormat {
  return {
    ...copyFormat,
    line: (values) => copyFormat.line(values.some(isEmptyList) ? withEmptyLists(values, types) : values),
    only: (positions) => formatFor(positions.map((at) => types[at] as number)),
  }
}

/** `COPY`, for the tables that take it. */
export const copy: CopyFormat & Required<Pick<CopyFormat, 'forTable'>> = {
  ...copyFormat,
  async forTable(table, columns, query) {
    const rows = await query(TABLE, [table])
    if (rows[0]?.[2] === 'true') return undefined
    const typeOf = new Map(rows.map(([name, type]) => [name, Number(type)]))
    return formatFor(columns.map((name) => typeOf.get(name) as number))
  },
}
