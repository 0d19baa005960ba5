// What is true of SQLite, for rowbind's own drivers. Not public: it may change.
export * from './dialect.ts'
export * from './errors.ts'
export * from './foreign-keys.ts'
export * from './program-nulls.ts'
export * from './url.ts'
