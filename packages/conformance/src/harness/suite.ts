import type { Lab } from './lab.ts'
import { type Dialect, dialectOf, type Server } from './servers.ts'

type Body = () => unknown

export interface Test {
  (name: string, body: Body): void
  /** One case for each row. In the name, `%s` is the row or its first value, and `%$` its number. */
  each<Row>(rows: readonly Row[]): (name: string, body: (row: Row) => unknown) => void
}

export interface Context {
  readonly lab: Lab
  readonly engine: Dialect
  readonly server: Server
  readonly test: Test
  beforeEach(body: Body): void
}

/** Gives the cases that it has for the lab's server, by name. It touches no database. */
export type Suite = (lab: Lab) => [name: string, body: Body][]

function labelOf(row: unknown): string {
  const first: unknown = Array.isArray(row) ? row[0] : row
  return typeof first === 'object' ? JSON.stringify(first) : String(first).replace(/\s+/g, ' ')
}

export function onEveryEngine(define: (context: Context) => void): Suite {
  return (lab) => {
    const cases: ReturnType<Suite> = []
    const setUps: Body[] = []
    function add(name: string, body: Body): void {
      async function run(): Promise<void> {
        for (const setUp of setUps) await setUp()
        await body()
      }
      cases.push([name, run])
    }
    const each: Test['each'] = (rows) => (name, body) => {
      for (const [index, row] of rows.entries())
        add(
          name.replace(/%[s$]/, (mark) => (mark === '%s' ? labelOf(row) : String(index + 1))),
          () => body(row),
        )
    }
    const { server } = lab
    const test = Object.assign(add, { each })
    define({ lab, server, engine: dialectOf(server), test, beforeEach: (body) => void setUps.push(body) })
    return cases
  }
}

export function onEngines(dialects: Dialect | readonly Dialect[], define: (context: Context) => void): Suite {
  return (lab) => ([dialects].flat().includes(dialectOf(lab.server)) ? onEveryEngine(define)(lab) : [])
}
