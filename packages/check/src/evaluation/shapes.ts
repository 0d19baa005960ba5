// Builds the program's shapes with the real `t`. What would run the program's own code is left out: validators,
// codecs, classes and defaults have no say in which columns a shape takes.
import { type AnyShape, Mapper, t } from '@rowbind/core'
import { isShape } from '@rowbind/mapper/internal'
import { NotKnown, Unknown } from '../partial/values.ts'
import { attempt, known } from './known.ts'
import { Callable, Members, type Reading } from './model.ts'

type Methods = Record<string, unknown>

function callReal(owner: object, name: string): Callable {
  return new Callable((args, reading, text) =>
    attempt(
      () => Reflect.apply((owner as Methods)[name] as () => unknown, owner, known(args, reading, text) as []),
      text,
    ),
  )
}

/** Calls one of the program's functions where rowbind would, and needs a known result. */
function callBack(callback: unknown, args: unknown[], reading: Reading, text: string): unknown {
  if (!(callback instanceof Callable)) throw new NotKnown(callback instanceof Unknown ? callback : new Unknown(text))
  return known(callback.call(args, reading, text), reading, text)
}

const BUILDERS: Readonly<Record<string, Callable['call']>> = {
  int: () => t.int(),
  enum([values], reading, text) {
    const shape = attempt(() => t.enum(known(values, reading, text) as string[]), text)
    return shape instanceof Unknown ? t.string() : shape
  },
  custom: () => t.custom({ decode: (value) => value, encode: (value) => value }),
  json: () => t.json(),
  array: ([element]) => t.array(isShape(element) ? element : t.unknown()),
  lazy: ([get], reading, text) => t.lazy(() => callBack(get, [], reading, text) as AnyShape),
}

export const builders: Members = new Members((name) => {
  if (!Object.hasOwn(t, name)) return new Unknown(`t.${name}`)
  return Object.hasOwn(BUILDERS, name) ? new Callable(BUILDERS[name] as Callable['call']) : callReal(t, name)
})

export function shapeMember(shape: AnyShape, name: string, text: string): unknown {
  if (name === 'pipe' || name === 'into') return new Callable(() => shape)
  if (name === 'default') return new Callable(() => shape.default(null))
  const member = (shape as object as Methods)[name]
  if (name === 'fields' && member !== undefined) {
    const fields = member as Methods
    return new Members((key) => (Object.hasOwn(fields, key) ? fields[key] : undefined), Object.keys(fields), true)
  }
  return typeof member === 'function' && !(name in Object.prototype) ? callReal(shape, name) : new Unknown(text)
}

export const mapperClass: Callable = new Callable(([options], reading, text) =>
  attempt(() => {
    if (options === undefined) return new Mapper()
    const [name, tag] = ['name', 'tag'].map((key) => reading.member(options, key, text))
    if (name instanceof Unknown) throw new NotKnown(name)
    const rename = (field: string): string => callBack(name, [field], reading, text) as string
    return new Mapper({ name: name === undefined ? undefined : rename, tag: known(tag, reading, text) as string })
  }, text),
)
