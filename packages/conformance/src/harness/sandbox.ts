import { type DB, t } from '@rowbind/core'
import { sandbox as typedSandbox } from '@rowbind/core/testing'
import { expect } from './expect.ts'
import { type Handle, loosen } from './handle.ts'
import type { Lab } from './lab.ts'

export const sandbox = async (db: object): Promise<Handle> => loosen(await typedSandbox(db as DB))

export const add = (db: Handle, n: number): Promise<unknown> => db.exec('INSERT INTO num VALUES (?)', [n])
export const all = (db: Handle): Promise<unknown[]> => db.select(t.int(), 'SELECT n FROM num ORDER BY n')

/** Runs `work` in a sandbox, and checks that nothing of it lasts. */
export async function inSandbox(lab: Lab, work: (box: Handle) => Promise<void>, db: Handle = lab.db): Promise<void> {
  await lab.numbers(1)
  const box = await sandbox(db)
  try {
    await work(box)
  } finally {
    await box.close()
  }
  expect(await all(db)).toEqual([1])
}
