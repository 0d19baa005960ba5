import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import type { Fields } from './handle.ts'

/** An error, with what rowbind's errors may say. */
export interface Failure extends Error {
  readonly kind?: string
  readonly code?: string
  readonly outcome?: string
  readonly committed?: number
  readonly itemRange: readonly [number, number]
  /** node:sqlite's number for it. */
  readonly errcode?: number
  readonly cause: Failure
}

export type Class = abstract new (...args: never[]) => object

export interface Expectation {
  toBe(expected: unknown): void
  toEqual(expected: unknown): void
  /** Compares only the properties that `expected` has, at any depth. */
  toMatchObject(expected: object): void
  toHaveLength(length: number): void
  toBeGreaterThan(limit: number): void
  toBeLessThan(limit: number): void
  toBeInstanceOf(Class: Class): void
  /** The text has this part, or matches this pattern. */
  toMatch(part: string | RegExp): void
  toThrow(part: string): void
}

const isPattern = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype

/** The parts of `actual` that `expected` names. */
function partsOf(actual: unknown, expected: unknown): unknown {
  if (Array.isArray(actual) && Array.isArray(expected)) return actual.map((item, at) => partsOf(item, expected[at]))
  if (!isPattern(expected) || typeof actual !== 'object' || actual === null) return actual
  return Object.fromEntries(Object.keys(expected).map((key) => [key, partsOf(Reflect.get(actual, key), expected[key])]))
}

export function expect(actual: unknown): Expectation {
  function holds(isTrue: boolean, claim: string): void {
    if (!isTrue) assert.fail(`Expected ${inspect(actual)} to ${claim}.`)
  }
  return {
    toBe: (expected) => assert.equal(actual, expected),
    toEqual: (expected) => assert.deepEqual(actual, expected),
    toMatchObject: (expected) => assert.deepEqual(partsOf(actual, expected), expected),
    toHaveLength: (length) => assert.equal((actual as ArrayLike<unknown>).length, length),
    toBeGreaterThan: (limit) => holds(typeof actual === 'number' && actual > limit, `be above ${limit}`),
    toBeLessThan: (limit) => holds(typeof actual === 'number' && actual < limit, `be below ${limit}`),
    toBeInstanceOf: (Class) => holds(actual instanceof Class, `be a ${Class.name}`),
    toMatch: (part) =>
      holds(
        typeof actual === 'string' && (typeof part === 'string' ? actual.includes(part) : part.test(actual)),
        `match ${part}`,
      ),
    toThrow: (part) => assert.throws(actual as () => unknown, (error: Error) => error.message.includes(part)),
  }
}

/** What a promise rejects with. */
export function failure(promise: Promise<unknown>): Promise<Failure> {
  return promise.then(
    (value) => assert.fail(`Expected a rejection, but it resolved with ${inspect(value)}.`),
    (error: Failure) => error,
  )
}

/** Asserts the class of a rejection and parts of its message, and gives the error. */
export async function refused(
  promise: Promise<unknown>,
  Class: Class,
  ...parts: (string | RegExp)[]
): Promise<Failure> {
  const error = await failure(promise)
  expect(error).toBeInstanceOf(Class)
  for (const part of parts) expect(error.message).toMatch(part)
  return error
}
