import type { GeneratedColumns } from '@rowbind/core/internal'

const GENERATED = `SELECT name FROM pragma_table_xinfo(?, ?) WHERE pk > 0 OR hidden > 1 OR (dflt_value LIKE '%(%' AND name IN (
  SELECT part.name FROM pragma_index_list(?, ?) AS list, pragma_index_info(list.name, ?) AS part WHERE list."unique"))`

export const generatedColumns: GeneratedColumns = async (table, query) => {
  const parts = Array.from(table.matchAll(/"((?:[^"]|"")*)"/g), ([, part = '']) => part.replaceAll('""', '"'))
  const [name = null, schema = null] = parts.reverse()
  const names = (await query(GENERATED, [name, schema, name, schema, schema])).map(([found]) => found?.toLowerCase())
  return (column) => names.includes(column.toLowerCase())
}
