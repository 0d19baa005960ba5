import { type DB, type Infer, t } from 'rowbind'

const Letter = t.struct({ id: t.bigint(), tenant: t.string(), message: t.string() })
export type Send = (letter: Infer<typeof Letter>) => unknown

/** The server passes the notice on when the transaction commits. */
export async function enqueue(db: DB, message: string): Promise<void> {
  await db.exec('INSERT INTO outbox (message) VALUES (:message)', { message })
  await db.exec(`SELECT pg_notify('outbox', '')`)
}

/** Takes one letter that no other worker holds, and tells whether there was one. A crash leaves it to the next. */
export function sendOne(db: DB, send: Send): Promise<boolean> {
  return db.transaction(async () => {
    const letter = await db.getOrNull(
      Letter,
      'SELECT id, tenant, message FROM outbox WHERE due_at <= now() ORDER BY id LIMIT 1 FOR UPDATE SKIP LOCKED',
    )
    if (letter === null) return false
    try {
      await send(letter)
    } catch (error) {
      console.error(error)
      await db.exec(`UPDATE outbox SET due_at = now() + interval '1 minute' WHERE id = :id`, letter)
      return true
    }
    await db.exec('DELETE FROM outbox WHERE id = :id', letter)
    return true
  })
}

/** Gives the function that wakes a worker. A call that comes while it works makes it look once more. */
export function worker(db: DB, send: Send): () => Promise<void> {
  let working = Promise.resolve()
  let isAsked = false
  async function drain(): Promise<void> {
    isAsked = false
    while (await sendOne(db, send));
  }
  return () => {
    if (!isAsked) working = working.then(drain).catch(console.error)
    isAsked = true
    return working
  }
}
