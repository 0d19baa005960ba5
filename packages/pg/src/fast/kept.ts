import { randomBytes } from 'node:crypto'
import type { Parameter } from '@rowbind/core'
import type { Description } from '../values/columns.ts'
import * as oids from '../values/oids.ts'

type Test = (value: Parameter) => boolean

const always: Test = () => true
const plainNumber: Test = (value) => typeof value !== 'string' || /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(value)

const UNCHANGED = new Map<number, Test>([
  ...[oids.TEXT, oids.VARCHAR, oids.JSON_TEXT, oids.JSONB].map((oid) => [oid, always] as const),
  ...[oids.INT2, oids.INT4, oids.INT8, oids.NUMERIC].map((oid) => [oid, plainNumber] as const),
  [oids.BOOL, (value) => typeof value !== 'string'],
  [oids.BYTEA, (value) => typeof value !== 'string'],
  [oids.UUID, (value) => typeof value !== 'string' || /^[\da-f]{8}-[\da-f-]{27}$/.test(value)],
])
for (const [array, element] of oids.ELEMENTS) {
  const test = UNCHANGED.get(element)
  if (test !== undefined) UNCHANGED.set(array, (value) => value === null || (Array.isArray(value) && value.every(test)))
}

const onlyNull: Test = (value) => value === null

/** Behind a pooler, other processes prepare statements on the same server connection. */
const PREFIX = `rowbind_${randomBytes(8).toString('hex')}_`
let lastNumber = 0

/** A named statement on the server, which is parsed and described once. */
export class Kept {
  readonly name = PREFIX + (++lastNumber).toString(36)
  description: Description | undefined
  /** Whether the server has parsed it. */
  ready = false
  #tests: readonly Test[] | undefined

  setParameterTypes(types: readonly number[]): void {
    this.#tests = types.map((oid) => UNCHANGED.get(oid) ?? (oid >= oids.FIRST_USER_TYPE ? always : onlyNull))
  }

  /**
   * Whether these arguments pass through the statement's parameter types unchanged. The server keeps those types after
   * ALTER TABLE, so a column that became `timestamp` from `date`, or `text` from `integer`, would silently lose the
   * time of day, or a leading zero.
   */
  takes(args: readonly Parameter[]): boolean {
    const tests = this.#tests
    if (tests === undefined) return false
    for (let i = 0; i < tests.length; i++) if (!(tests[i] as Test)(args[i] ?? null)) return false
    return true
  }
}
