import type { DatabaseSync } from './driver.ts'

type Method = (...args: unknown[]) => unknown

/** Has `after` called when a method of an object has run, without making that a visible property. */
function follow(owner: object, name: string, after: (args: unknown[], result: unknown) => void): void {
  const original: Method = Reflect.get(owner, name)
  function value(...args: unknown[]): unknown {
    let result: unknown
    try {
      result = original.apply(owner, args)
      return result
    } finally {
      after(args, result)
    }
  }
  Object.defineProperty(owner, name, { value, writable: true, configurable: true })
}

/** node:sqlite tells nobody what runs on a database, so other code's statements are heard on its object. */
export function overhear(database: DatabaseSync, listener: (sql: string) => void): void {
  follow(database, 'exec', ([sql]) => listener(String(sql)))
  follow(database, 'prepare', ([sql], statement) => {
    if (statement === undefined || /^\s*(?:SELECT|INSERT|UPDATE|DELETE|REPLACE|WITH|VALUES)\b/i.test(String(sql)))
      return
    follow(statement as object, 'run', () => listener(String(sql)))
  })
}
