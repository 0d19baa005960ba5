import type { GeneratedColumns } from '@rowbind/core/internal'

export const generatedColumns: GeneratedColumns = async (table, query) => {
  const names = (await query(`SHOW COLUMNS FROM ${table}`))
    .filter(
      ([, , , key, fallback, extra]) =>
        key === 'PRI' ||
        /auto_increment|(?:VIRTUAL|STORED) GENERATED/i.test(extra ?? '') ||
        (key === 'UNI' ? /\(/ : /^nextval\(/i).test(fallback ?? ''),
    )
    .map(([name]) => name?.toLowerCase())
  return (column) => names.includes(column.toLowerCase())
}
