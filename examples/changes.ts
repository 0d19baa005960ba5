// Updates only the columns that changed, and logs the result without its secrets. Usage: changes.ts [database URL]
import { type Infer, type Queryer, t } from 'rowbind'
import { diff, walk } from 'rowbind/reflect'
import { open } from './open.ts'

const Account = t.struct({
  id: t.int(),
  displayName: t.string(),
  apiToken: t.string().tag('log', 'secret'),
  address: t.struct({ city: t.string(), doorCode: t.string().tag('log', 'secret') }),
})
type Account = Infer<typeof Account>

async function save(db: Queryer, before: Account, after: Account): Promise<void> {
  // The names come from the shape, never from a user, so they are safe in the SQL. The values are bound.
  const assignments = diff(Account, before, after).map(({ column }) => `${column} = :${column}`)
  if (assignments.length === 0) return
  await db.exec(`UPDATE account SET ${assignments.join(', ')} WHERE id = :id`, after, { shape: Account })
}

function withoutSecrets(account: Account): Account {
  const copy = structuredClone(account)
  walk(Account, copy, { tag: 'log', name: 'secret' }, ({ owner, key }) => {
    owner[key] = '***'
  })
  return copy
}

await using pool = await open(process.argv[2])
await using db = await pool.conn()
await db.exec(
  'CREATE TEMPORARY TABLE account (id INT, display_name TEXT, api_token TEXT, address_city TEXT, address_door_code TEXT)',
)
await db.exec(`INSERT INTO account VALUES (1, 'Ada', 'old-token', 'London', '1815')`)

const before = await db.get(Account, 'SELECT * FROM account')
const after = { ...before, apiToken: 'new-token', address: { ...before.address, city: 'Paris' } }
await save(db.with({ onQuery: ({ sql }) => console.log(sql) }), before, after)
console.log(JSON.stringify(withoutSecrets(await db.get(Account, 'SELECT * FROM account'))))
