import { setTimeout as sleep } from 'node:timers/promises'
import Database from 'better-sqlite3'
import type { DB } from 'rowbind'
import { wrap } from 'rowbind/better-sqlite3'
import type { Target } from './target.ts'

type Handle = DB<Database.Database, Database.Database>

const HANDLES = 2
const HARM_MS = 50

/** Handles that compete for one file. */
export function sqliteTarget(file: string): Target {
  const open = (): Database.Database => {
    // Waiting for a lock would stop the event loop, and with it the lock's holder.
    const database = new Database(file, { timeout: 0 })
    database.pragma('journal_mode = WAL')
    database.pragma('synchronous = OFF')
    return database
  }
  const handles: Handle[] = Array.from({ length: HANDLES }, () => wrap(open()))
  const handle = (worker: number): Handle => handles[worker % HANDLES] as Handle
  let turn = 0

  async function holdLock(): Promise<void> {
    await using rival = wrap(open())
    await rival.transaction((tx) => tx.exec('UPDATE account SET id = id WHERE id = 0').then(() => sleep(HARM_MS)), {
      retry: 1000,
    })
  }

  async function fillDisk(): Promise<void> {
    // The limit cannot go below the size of the file, so this allows no page more.
    for (const { raw } of handles) raw.pragma('max_page_count = 1')
    await sleep(HARM_MS)
    for (const { raw } of handles) raw.pragma('max_page_count = 1000000')
  }

  async function closeUnderneath(): Promise<void> {
    const index = turn++ % HANDLES
    const { raw } = handle(index)
    // A read with a signal goes page by page, and the driver refuses to close in the middle of one.
    while (raw.open)
      await sleep(1)
        .then(() => raw.close())
        .catch(() => {})
    handles[index] = wrap(open())
  }

  async function query(sql: string): Promise<Record<string, unknown>[]> {
    const database = open()
    const rows = database.prepare<[], Record<string, unknown>>(sql).all()
    database.close()
    return rows
  }

  async function finish(): Promise<string[]> {
    const leaks = handles.filter(({ raw }) => raw.inTransaction).map(() => 'Leaked an open transaction.')
    // A handle whose turn has leaked does not answer, and one with an open cursor does not close.
    await Promise.all(handles.map((db) => db.ping({ timeoutMs: 10_000 }).then(() => db.close())))
    return leaks
  }

  return { handle, isolations: [undefined], faults: { holdLock, fillDisk, closeUnderneath }, query, finish }
}
