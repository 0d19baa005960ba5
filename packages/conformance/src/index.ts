// `rowbind/conformance`: the behaviour suite, for any driver and any test runner.
import { AREAS } from './cases/areas.ts'
import { type Handle, loosen } from './harness/handle.ts'
import { Lab } from './harness/lab.ts'
import { SERVERS, type Server, serverOf } from './harness/servers.ts'

/** One case of the behaviour suite. */
export interface ConformanceCase {
  /** Its area, a colon, and what it shows. No two are the same. */
  readonly name: string
  /** The servers that it is about. On any other, `run` does nothing. */
  readonly servers: readonly ('sqlite' | 'postgres' | 'mysql' | 'mariadb')[]
  /** Opens a database, and closes it afterwards. Rejects if the driver fails the case. */
  run(): Promise<void>
}

/** What a driver with a pool may add. */
export interface ConformanceOptions {
  /**
   * Gives another `DB` on the database that `open` gave last, or `undefined` for a kind that the driver lacks. Some
   * cases show that a connection is left usable, and a larger pool could hide that it is not.
   */
  readonly another?:
    | ((kind: 'connection' | 'pool of one') => object | undefined | Promise<object | undefined>)
    | undefined
}

function casesFor(lab: Lab): Map<string, () => unknown> {
  const cases = new Map<string, () => unknown>()
  for (const [area, suites] of Object.entries(AREAS)) {
    for (const [title, body] of suites.flatMap((suite) => suite(lab))) {
      const name = `${area}: ${title}`
      if (cases.has(name)) throw new Error(`Two cases are named "${name}".`)
      cases.set(name, body)
    }
  }
  return cases
}

/**
 * The cases that rowbind's own drivers pass. `open` gives a `DB` on an empty database, once for each case. Run them one
 * after another.
 *
 * @example
 * ```ts
 * import { test } from 'node:test'
 * import { connect } from 'rowbind/better-sqlite3'
 * import { conformance } from 'rowbind/conformance'
 *
 * for (const { name, run } of conformance(() => connect(':memory:'))) test(name, run)
 * ```
 */
export function conformance(open: () => object | Promise<object>, options: ConformanceOptions = {}): ConformanceCase[] {
  let known: Server | undefined

  async function identify(db: Handle): Promise<Server> {
    try {
      known ??= await serverOf(db)
      return known
    } catch (error) {
      await db.close().catch(() => {})
      throw error
    }
  }

  async function run(name: string, servers: readonly Server[]): Promise<void> {
    if (known !== undefined && !servers.includes(known)) return
    const db = loosen(await open())
    const lab = new Lab(await identify(db), options.another)
    lab.start(db)
    try {
      await casesFor(lab).get(name)?.()
    } catch (error) {
      // What the case found says more than a failure to close after it.
      await lab.close().catch(() => {})
      throw error
    }
    await lab.close()
  }

  const serversOf = new Map<string, Server[]>()
  for (const server of SERVERS)
    for (const name of casesFor(new Lab(server)).keys()) serversOf.set(name, [...(serversOf.get(name) ?? []), server])
  return [...serversOf]
    .map(([name, servers]) => ({ name, servers, run: () => run(name, servers) }))
    .sort((a, b) => areaOf(a) - areaOf(b))
}

const areaOf = ({ name }: ConformanceCase): number =>
  Object.keys(AREAS).findIndex((area) => name.startsWith(`${area}:`))
