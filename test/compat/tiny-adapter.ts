import { bindDriver, type Connection, createDB, type DB, type Dialect, type HandleOptions } from 'rowbind'

interface Driver {
  readonly inTransaction: boolean
  run(sql: string, values: readonly unknown[]): { names: string[]; rows: unknown[][]; changes: number }
  close(): void
}

const dialect: Dialect = {
  syntax: { backtickNames: true, bracketNames: true },
  bindType: 'question',
  maxParameters: 32_766,
  batchRows: 64,
  nameQuote: '"',
  emptyList: () => '',
}
bindDriver('tiny', dialect.bindType, dialect)

export function wrap(driver: Driver, options?: HandleOptions): DB<Driver, Driver> {
  const source: Connection = {
    broken: false,
    state: () => (driver.inTransaction ? 'open' : 'idle'),
    run({ sql, args = [] }, sink) {
      const { names, rows, changes } = driver.run(sql, args)
      if (names.length > 0) sink?.columns(names.map((name) => ({ name })))
      for (const row of rows) sink?.row(row)
      return { rowsAffected: changes, lastInsertId: null }
    },
    open: (request, sink) => ({
      read() {
        source.run(request, sink, undefined)
        return false
      },
      close() {},
    }),
    begin({ isolation = 'serializable', readOnly }) {
      if (isolation !== 'serializable' || readOnly) throw new Error('This driver has plain transactions only.')
      return { start: ['BEGIN'] }
    },
    destroy: () => driver.close(),
    discard() {},
    hold() {},
    release() {},
  }
  const shared = { driverName: 'tiny', dialect, raw: driver, rawOf: () => driver, close: () => driver.close() }
  return createDB({ ...shared, zone: 'utc', source, classify: () => ({ kind: 'other' }) }, options)
}
