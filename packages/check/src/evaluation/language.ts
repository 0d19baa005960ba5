// The parts of the language that SQL is commonly put together with. Each gives a known result only for known input.
import { Unknown } from '../partial/values.ts'
import { attempt, known } from './known.ts'
import { Callable, isPrimitive, Members, type Reading } from './model.ts'

const STRING_METHODS = new Set(
  `trim trimStart trimEnd toUpperCase toLowerCase replace replaceAll concat slice substring charAt split startsWith
  endsWith includes toString`.split(/\s+/),
)

/** A method of a string or an array of primitives, which is called for real. The program's callbacks are only read. */
function pure(owner: unknown, name: string): Callable {
  return new Callable((args, reading, text) => {
    const real = (value: unknown): unknown =>
      value instanceof Callable
        ? (...inner: unknown[]) => known(value.call(inner, reading, text), reading, text)
        : known(value, reading, text)
    const call = (): unknown => {
      const self = known(owner, reading, text) as Record<string, () => unknown>
      if (Array.isArray(self) && !self.flat().every(isPrimitive)) return new Unknown(text, 'data')
      return Reflect.apply(self[name] as () => unknown, self, args.map(real))
    }
    return attempt(call, text, 'data')
  })
}

export function stringMember(value: string, name: string, text: string): unknown {
  if (/^(?:length|\d+)$/.test(name)) return value[name as 'length']
  return STRING_METHODS.has(name) ? pure(value, name) : new Unknown(text, 'data')
}

export function arrayMember(list: readonly unknown[], name: string, text: string): unknown {
  if (/^(?:length|\d+)$/.test(name)) return list[name as 'length']
  if (name === 'join' || name === 'includes' || name === 'slice') return pure(list, name)
  if (name !== 'map' && name !== 'filter') return new Unknown(text)
  return new Callable(([callback], reading, call) => {
    if (!(callback instanceof Callable)) return new Unknown(call, 'data')
    const results = list.map((element, index) => callback.call([element, index], reading, call))
    return name === 'map' ? results : list.filter((_, index) => reading.holds(results[index]))
  })
}

const listing = (pick: (key: string, value: () => unknown) => unknown): Callable =>
  new Callable(([object], reading: Reading, text) =>
    object instanceof Members && object.closed
      ? object.keys.map((key) => pick(key, () => object.get(key, reading)))
      : new Unknown(text, 'data'),
  )

const data = new Callable((_, __, text) => new Unknown(text, 'data'))
const first = new Callable(([value]) => value)

export const GLOBALS: Readonly<Record<string, unknown>> = {
  undefined,
  Boolean: new Callable(([value], reading) => reading.holds(value)),
  Object: Members.of(
    {
      freeze: first,
      keys: listing((key) => key),
      values: listing((_, value) => value()),
      entries: listing((key, value) => [key, value()]),
    },
    'Object',
  ),
  Promise: Members.of({ resolve: first, all: first }, 'Promise'),
  ...Object.fromEntries(['String', 'Number', 'BigInt', 'Date', 'Set', 'parseInt'].map((name) => [name, data])),
}
