// A tour of the main calls. Usage: demo.ts [database URL]
import { type Infer, t } from 'rowbind'
import { open } from './open.ts'

const Person = t.struct({ id: t.int(), firstName: t.string(), email: t.string().nullable(), joinedAt: t.timestamp() })
type Person = Infer<typeof Person>

await using pool = await open(process.argv[2], { timezone: 'utc' })
// A temporary table leaves the database as it was. It belongs to one connection, so the demo keeps to that one.
await using db = await pool.conn()
console.log('driver:', db.driverName)

const timestamp = db.driverName === 'mysql2' ? 'DATETIME' : 'TIMESTAMP'
await db.exec(
  `CREATE TEMPORARY TABLE person (id INT PRIMARY KEY, first_name TEXT NOT NULL, email TEXT, joined_at ${timestamp})`,
)

const INSERT = 'INSERT INTO person (id, first_name, email, joined_at) VALUES (:id, :first_name, :email, :joined_at)'
const joinedAt = new Date('2024-03-10T09:30:00Z')

await db.transaction(async (tx) => {
  await tx.exec('INSERT INTO person VALUES (?, ?, ?, ?)', [1, 'Ada', 'ada@example.com', joinedAt])
  await tx.namedExec(INSERT, { id: 2, firstName: 'Bo', email: null, joinedAt })
})

console.log('get:', await db.get(Person, 'SELECT * FROM person WHERE id = ?', [1]))
console.log('select:', await db.select(Person.pick('id', 'email'), 'SELECT id, email FROM person ORDER BY id'))
console.log('named:', await db.get(t.int(), 'SELECT id FROM person WHERE first_name = :name', { name: 'Bo' }))

const guests: Person[] = Array.from({ length: 50_000 }, (_, n) => ({
  id: n + 3,
  firstName: `Guest ${n + 1}`,
  email: null,
  joinedAt,
}))
console.log('batch:', await db.namedExec(INSERT, guests))

const ids = [1, 3, 50_002]
console.log(
  'IN list:',
  await db.select(t.string(), 'SELECT first_name FROM person WHERE id IN (:ids) ORDER BY id', { ids }),
)
