// A `.pipe()`, and a `t.custom` with no `encode`, work on reading only. If one converts, as from cents to units, a value
// that is written as it is reads back as another. One that only tidies is told apart by leaving its own output alone.
import { isDeepStrictEqual } from 'node:util'
import { getProperty } from '../base/objects.ts'
import { asValueError, ValueError } from '../base/value-error.ts'
import type { Definition, StructDefinition } from '../shapes/definition.ts'
import type { Converter } from './converter.ts'
import { finisher } from './finish.ts'

const FAILED = Symbol('failed')

function attempt(convert: Converter, value: unknown): unknown {
  try {
    return convert(value)
  } catch {
    return FAILED
  }
}

function converts(what: string): ValueError {
  return new ValueError(
    `${what} converts on reading only, so the value would read back as another. Use t.custom({ decode, encode })`,
  )
}

/** Scaling with rounding takes a small number to 0 and leaves that alone. A larger one shows what it does. */
function scales(reread: Converter, value: unknown): boolean {
  if (typeof value !== 'number') return false
  const once = attempt(reread, value * 1_000_003)
  return typeof once === 'number' && !Object.is(attempt(reread, once), once)
}

/**
 * Makes the check that a value reads back as itself, or as a tidier self. `store` gives what is stored, and `load`
 * reads that as the shape does before its pipes. With `strict`, what a pipe refuses is refused here too.
 */
export function pipeCheck(
  definition: Definition,
  store: Converter,
  load: Converter,
  strict: boolean,
): (value: unknown, stored: unknown) => void {
  const finish = finisher(definition) as Converter
  // A custom decoder may expect what only the engine makes of the stored value.
  const loaded = (value: unknown, stored: unknown): unknown => {
    const found = attempt(load, stored)
    return found === FAILED ? value : found
  }
  const reread: Converter = (value) => finish(loaded(value, store(value)))
  const alike = (a: unknown, b: unknown): boolean => {
    if (isDeepStrictEqual(a, b)) return true
    const stored = a === FAILED ? a : attempt(store, a)
    return stored !== FAILED && isDeepStrictEqual(stored, attempt(store, b))
  }
  return (value, stored) => {
    const input = loaded(value, stored)
    let once: unknown
    try {
      once = finish(input)
    } catch (thrown) {
      const { issues } = asValueError(thrown)
      if (!strict || issues === undefined) return
      throw new ValueError('its .pipe() refuses it, so it could not be read back. See `cause`', { cause: issues })
    }
    if (alike(once, value)) return
    if (typeof once === typeof input && alike(attempt(reread, once), once) && !scales(reread, value)) return
    throw converts('its .pipe()')
  }
}

/** Stands in for the `encode` that a `t.custom` lacks. */
export function withoutEncoder(decode: Converter): Converter {
  return (value) => {
    if (typeof value !== 'string' && typeof value !== 'number') return value
    const once = attempt(decode, value)
    if (once === value || typeof once !== typeof value) return value
    if (Object.is(attempt(decode, once), once) && !scales(decode, value)) return value
    throw converts('a t.custom() with no encode')
  }
}

/** For a struct that is spread over columns: makes a test of each key of an object, which throws if a pipe converts it. */
export function structPipeCheck(struct: StructDefinition): (source: object) => (key: string) => void {
  const finish = finisher(struct) as Converter
  const keys = Object.keys(struct.fields)
  const fieldsOf = (source: unknown): Record<string, unknown> => {
    const entries =
      typeof source === 'object' && source !== null ? keys.map((key) => [key, getProperty(source, key)]) : []
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
  }
  // A statement may write some fields only, so an object that the pipe refuses proves nothing.
  return (source) => {
    const given = fieldsOf(source)
    const once = fieldsOf(attempt(finish, fieldsOf(source)))
    let twice: Record<string, unknown> | undefined
    return (key) => {
      if (once[key] === undefined || isDeepStrictEqual(once[key], given[key])) return
      twice ??= fieldsOf(attempt(finish, fieldsOf(once)))
      if (twice[key] !== undefined && !isDeepStrictEqual(twice[key], once[key]))
        throw converts('the .pipe() of its struct')
    }
  }
}
