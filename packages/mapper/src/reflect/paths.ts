import { RowbindError } from '../base/errors.ts'
import { getProperty } from '../base/objects.ts'
import { expected, ValueError } from '../base/value-error.ts'
import { type Definition, define } from '../shapes/definition.ts'
import type { Infer } from '../shapes/infer.ts'
import type { AnyShape } from '../shapes/shape.ts'
import { t } from '../shapes/t.ts'
import { type Conversion, convert } from './convert.ts'
import { attempt, ENTRY, within } from './failure.ts'
import { type ReflectOptions, settingsOf } from './options.ts'
import { contentOf, definitionOf, isObject } from './parts.ts'
import { emptyValue } from './zero.ts'

/** Steps joined by dots, or a list of them where a key itself holds a dot. */
type Path = string | readonly (string | number)[]

type Property<T, K> = T extends null | undefined
  ? undefined
  : K extends keyof T
    ? T[K] | (string extends keyof T ? undefined : never)
    : T extends readonly (infer Element)[]
      ? Element | undefined
      : unknown

type At<T, P> = P extends `${infer Head}.${infer Rest}` ? At<Property<T, Head>, Rest> : Property<T, P>

const POSITION = /^(?:0|[1-9]\d*)$/

/** One step of a path, and the shapes on both sides of it. */
interface Step {
  readonly key: string
  readonly owner: Definition
  readonly shape: AnyShape
}

function shapeAt(owner: Definition, key: string): AnyShape | undefined {
  switch (owner.kind) {
    case 'struct':
      return Object.hasOwn(owner.fields, key) ? owner.fields[key] : undefined
    case 'array':
    case 'many':
      return POSITION.test(key) ? owner.element : undefined
    case 'tuple':
      return POSITION.test(key) ? owner.items[Number(key)] : undefined
    case 'slice':
      return POSITION.test(key) ? t.unknown() : undefined
    case 'map':
      return owner.element
    case 'json':
    case 'unknown':
      return t.unknown()
    default:
      return undefined
  }
}

function resolve(root: AnyShape, path: Path): Step[] {
  const keys = typeof path === 'string' ? path.split('.') : path.map(String)
  if (keys.length === 0) throw new RowbindError('The path is empty. Name a field.')
  let owner = contentOf(definitionOf(root))
  return keys.map((key) => {
    const shape = key === '__proto__' ? undefined : shapeAt(owner, key)
    if (shape === undefined) {
      const fix =
        owner.kind === 'struct'
          ? `Use one of: ${Object.keys(owner.fields).join(', ')}`
          : `A t.${owner.kind} has no such part; the steps into a list are positions from 0`
      throw new RowbindError(
        `The shape has no ${JSON.stringify(key)} in the path ${JSON.stringify(keys.join('.'))}. ${fix}.`,
      )
    }
    const step = { key, owner, shape }
    owner = contentOf(define(shape))
    return step
  })
}

/** Only a declared field may come from a class's getter. Any other key must be the object's own. */
function read(object: object, { key, owner }: Step): unknown {
  return owner.kind === 'struct' || Object.hasOwn(object, key) ? getProperty(object, key) : undefined
}

/**
 * What a value holds at a path such as `'posts.0.title'`, or `undefined` if a parent is missing.
 * Throws if the shape has no such path.
 */
export function getPath<S extends AnyShape, const P extends Path>(
  shape: S,
  value: Infer<S>,
  path: P,
): P extends string ? At<Infer<S>, P> : unknown
export function getPath(shape: AnyShape, value: unknown, path: Path): unknown {
  return resolve(shape, path).reduce((current, step) => (isObject(current) ? read(current, step) : undefined), value)
}

function newParent(shape: AnyShape, conversion: Conversion): unknown {
  const definition = define(shape)
  const fallback = definition.fallback?.value
  if (isObject(fallback)) return convert(shape, fallback, definition, conversion)
  return emptyValue(definition, true) ?? {}
}

/** A new parent is attached last, so that a failure below it changes nothing. */
function write(object: unknown, [first, ...rest]: readonly Step[], given: unknown, conversion: Conversion): void {
  const step = first as Step
  const { key, owner, shape } = step
  if (!isObject(object)) throw expected('an object or an array', object)
  within(owner.kind === 'map' ? ENTRY : key, () => {
    if (Array.isArray(object) && !(POSITION.test(key) && Number(key) <= object.length)) {
      throw new ValueError(`the list has ${object.length} element(s). Use a position from 0 to that number`)
    }
    const existing = read(object, step)
    const value =
      rest.length === 0 ? convert(shape, given, undefined, conversion) : (existing ?? newParent(shape, conversion))
    if (rest.length > 0) write(value, rest, given, conversion)
    if (rest.length > 0 && value === existing) return
    const done = value === undefined ? Reflect.deleteProperty(object, key) : Reflect.set(object, key, value)
    if (!done) throw new ValueError('the property is read-only. Set it on a copy')
  })
}

/**
 * Converts `value` to the type of the field at `path`, and puts it into `target`. Missing parents are made from
 * their defaults and zeros. Throws, and changes nothing, if the shape has no such path or the value does not fit.
 */
export function setPath<S extends AnyShape>(
  shape: S,
  target: Partial<NonNullable<Infer<S>>>,
  path: Path,
  value: unknown,
  options?: ReflectOptions,
): void {
  const steps = resolve(shape, path)
  const conversion: Conversion = { ...settingsOf(options), finished: true, open: new Set() }
  attempt('set', () => write(target, steps, value, conversion))
}
