import { type DB, Mapper, t } from 'rowbind'
import { type Readers, replicas } from 'rowbind/replicas'

declare const db: DB
const readers = replicas(db, [db])
const mapper = new Mapper()

export const count: Promise<number> = readers.after('').get(t.int(), 'SELECT :id', { id: 1 })
export const general: Readers = replicas(db.with({ mapper }), [])

// @ts-expect-error a parameter has no value
readers.get(t.int(), 'SELECT :id', { other: 1 })
// @ts-expect-error readers do not write
readers.exec('DELETE FROM post')

// A mapper may pair any name with any key.
readers.with({ mapper }).after('').get(t.int(), 'SELECT :id', { other: 1 })
replicas(db.with({ mapper }), []).get(t.int(), 'SELECT :id', { other: 1 })
