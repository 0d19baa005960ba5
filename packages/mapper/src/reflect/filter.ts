import { RowbindError } from '../base/errors.ts'
import type { Kind } from '../names/field-info.ts'
import { define } from '../shapes/definition.ts'
import type { AnyShape } from '../shapes/shape.ts'
import { isObject } from './parts.ts'
import { readTag } from './read-tag.ts'

/**
 * Chooses fields.
 *
 * - `kind`: those of this kind, or of one of these.
 * - `tag`: those with this tag, and with this `name` and `option` in it if given.
 * - `and`, `or`, `not`: as in logic. `{ and: [] }` is every field.
 * - `self`: those that the filter matches, but none inside them.
 * - `descendants`: every field inside one that the filter matches.
 */
export type Filter =
  | { readonly kind: Kind | readonly Kind[] }
  | { readonly tag: string; readonly name?: string; readonly option?: string }
  | { readonly and: readonly Filter[] }
  | { readonly or: readonly Filter[] }
  | { readonly not: Filter }
  | { readonly self: Filter }
  | { readonly descendants: Filter }

/** What a filter remembers of a field's parents: one bit for each `self` or `descendants` that one of them matched. */
export type Ancestry = bigint

type Test = (shape: AnyShape, ancestry: Ancestry) => boolean

/** A filter, ready to be asked about one field after another on the way down. */
export interface Matcher {
  readonly matches: Test
  /** The ancestry of the fields inside this one. */
  descend(shape: AnyShape, ancestry: Ancestry): Ancestry
}

export const NO_ANCESTORS: Ancestry = 0n

/** A misspelt or second key would be ignored, and the filter would quietly choose other fields. */
function isWellFormed(filter: Filter): boolean {
  if (!isObject(filter)) return false
  const keys = Object.keys(filter)
  if (!('tag' in filter)) return keys.length === 1
  return typeof filter.tag === 'string' && keys.every((key) => ['tag', 'name', 'option'].includes(key))
}

export function matcherOf(root: Filter): Matcher {
  const remembered: { readonly test: Test; readonly bit: Ancestry }[] = []

  function inside(test: Test): Test {
    const bit = 1n << BigInt(remembered.length)
    remembered.push({ test, bit })
    return (_shape, ancestry) => (ancestry & bit) !== 0n
  }

  function testOf(filter: Filter): Test {
    if (!isWellFormed(filter)) throw badFilter()
    if ('kind' in filter) {
      const kinds = [filter.kind].flat()
      return (shape) => kinds.includes(define(shape).kind)
    }
    if ('tag' in filter) {
      const { tag: key, name, option } = filter
      return (shape) => {
        const tag = readTag(shape, key)
        return tag !== undefined && (name ?? tag.name) === tag.name && (option === undefined || tag.options.has(option))
      }
    }
    if ('and' in filter) {
      const tests = filter.and.map(testOf)
      return (shape, ancestry) => tests.every((test) => test(shape, ancestry))
    }
    if ('or' in filter) {
      const tests = filter.or.map(testOf)
      return (shape, ancestry) => tests.some((test) => test(shape, ancestry))
    }
    if ('not' in filter) {
      const test = testOf(filter.not)
      return (shape, ancestry) => !test(shape, ancestry)
    }
    if ('descendants' in filter) return inside(testOf(filter.descendants))
    if (!('self' in filter)) throw badFilter()
    const test = testOf(filter.self)
    const isInside = inside(test)
    return (shape, ancestry) => !isInside(shape, ancestry) && test(shape, ancestry)
  }

  return {
    matches: testOf(root),
    descend: (shape, ancestry) =>
      remembered.reduce((bits, { test, bit }) => (test(shape, ancestry) ? bits | bit : bits), ancestry),
  }
}

function badFilter(): RowbindError {
  return new RowbindError(
    'A filter is an object with one of kind, tag, and, or, not, self and descendants. Join several with { and: [...] }.',
  )
}
