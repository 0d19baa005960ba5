export type EngineName = 'postgres' | 'mysql' | 'sqlite'

/** The drivers of each engine, with the usual one first. Each is `rowbind/<name>`. */
export const DRIVERS: Readonly<Record<EngineName, readonly string[]>> = {
  postgres: ['pg', 'postgres', 'pglite'],
  mysql: ['mysql2'],
  sqlite: ['better-sqlite3', 'node-sqlite'],
}

export const engineOf = (driverName: string): EngineName | undefined =>
  (Object.keys(DRIVERS) as EngineName[]).find((engine) => DRIVERS[engine].includes(driverName))
