import type { GeneratedColumns } from '@rowbind/core/internal'

const GENERATED = `SELECT a.attname FROM pg_catalog.pg_attribute a
LEFT JOIN pg_catalog.pg_attrdef d ON (d.adrelid, d.adnum) = (a.attrelid, a.attnum),
LATERAL pg_catalog.pg_get_expr(d.adbin, d.adrelid) AS source
WHERE a.attrelid = pg_catalog.to_regclass($1) AND (a.attidentity <> '' OR a.attgenerated <> '' OR source LIKE '%nextval(%'
  OR EXISTS (SELECT FROM pg_catalog.pg_index i WHERE i.indrelid = a.attrelid AND a.attnum = ANY (i.indkey)
    AND (i.indisprimary OR i.indisunique AND source LIKE '%(%')))`

export const generatedColumns: GeneratedColumns = async (table, query) => {
  const names = (await query(GENERATED, [table])).flat()
  return (column) => names.includes(column)
}
