import { RowbindError } from '../base/errors.ts'
import { pipeDefault } from './pipe-default.ts'
import {
  type AnyShape,
  DECLARATION,
  isShape,
  type LazyType,
  MAX_DEPTH,
  type Modifiers,
  type Type,
  tooDeep,
} from './shape.ts'

/** A shape with `t.lazy` looked through. */
export type Definition = Type & Modifiers & { readonly lazy: boolean }

export type StructDefinition = Definition & { readonly kind: 'struct' }

const definitions = new WeakMap<AnyShape, Definition>()

/** Gives what a shape stands for. Modifiers on a `t.lazy` add to those of its target. */
export function define(shape: AnyShape, hops = 0): Definition {
  let definition = definitions.get(shape)
  if (definition === undefined) {
    const declared = shape[DECLARATION]
    definition = declared.kind === 'lazy' ? follow(declared, hops) : { ...declared, lazy: false }
    definitions.set(shape, definition)
  }
  return definition
}

function follow(lazy: LazyType & Modifiers, hops: number): Definition {
  if (hops >= MAX_DEPTH) throw tooDeep()
  const shape: unknown = lazy.get()
  if (!isShape(shape)) throw new RowbindError('The function given to t.lazy() must return a shape.')
  const target = define(shape, hops + 1)
  return {
    ...target,
    lazy: true,
    nullable: lazy.nullable || target.nullable,
    optional: lazy.optional || target.optional,
    fallback: lazy.fallback ?? pipeDefault(target.fallback, lazy.pipes),
    key: lazy.key || target.key,
    tags: new Map([...target.tags, ...lazy.tags]),
    pipes: [...target.pipes, ...lazy.pipes],
  }
}
