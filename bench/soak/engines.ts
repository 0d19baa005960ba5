import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { SERVER_NAMES, SERVERS } from '../../test/servers/find.ts'
import { serverTarget } from './server-target.ts'
import { type Plan, type Report, soak } from './soak.ts'
import { sqliteTarget } from './sqlite-target.ts'

export const ENGINES = [...SERVER_NAMES, 'sqlite'] as const

/** Runs the soak on a throwaway database. Gives `undefined` if the engine's server is not installed. */
export async function soakOn(engine: (typeof ENGINES)[number], plan: Plan): Promise<Report | undefined> {
  if (engine === 'sqlite') {
    const folder = mkdtempSync(join(tmpdir(), 'rowbind-soak-'))
    return soak(sqliteTarget(join(folder, 'bank.db')), plan).finally(() => rmSync(folder, { recursive: true }))
  }
  const server = await SERVERS[engine].start()
  try {
    return server && (await soak(await serverTarget(engine, server), plan))
  } finally {
    await server?.stop()
  }
}
