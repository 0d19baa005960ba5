// What is true of SQLite, for rowbind's own drivers. Not public: it may change.

export type * from '../seam/driver.ts'
export * from '../seam/engine.ts'
export * from './connection.ts'
export * from './dialect.ts'
export * from './engine.ts'
export * from './errors.ts'
export * from './foreign-keys.ts'
export * from './program-nulls.ts'
export type { SqliteColumn } from './session.ts'
export * from './url.ts'
