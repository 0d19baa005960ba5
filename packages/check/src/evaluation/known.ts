import { NotKnown, PartialFragment, PartialObject, Unknown } from '../partial/values.ts'
import { Callable, HandleValue, Members, type Reading } from './model.ts'

const MAX_DEPTH = 32

/** The ordinary value that one stands for. Throws `NotKnown` if a part of it is not known. */
export function known(value: unknown, reading: Reading, text: string, depth = 0): unknown {
  if (value instanceof Unknown) throw new NotKnown(value)
  const isOpen = value instanceof Members && !value.closed
  if (isOpen || depth > MAX_DEPTH || [Callable, HandleValue, PartialFragment].some((Class) => value instanceof Class))
    throw new NotKnown(new Unknown(text))
  const inner = (part: unknown): unknown => known(part, reading, text, depth + 1)
  if (Array.isArray(value)) return value.map(inner)
  if (!(value instanceof Members)) return value
  return Object.fromEntries(value.keys.map((key) => [key, inner(value.get(key, reading))]))
}

/** What `work` gives, or an `Unknown` if it meets one, or if what it calls refuses its arguments. */
export function attempt(work: () => unknown, text: string, kind?: Unknown['kind']): unknown {
  try {
    return work()
  } catch (error) {
    return new Unknown(error instanceof NotKnown ? error.unknown.text : text, kind)
  }
}

/** A value as the binder's side of the check takes it. */
export function partial(value: unknown, reading: Reading): unknown {
  if (Array.isArray(value)) return value.map((element) => partial(element, reading))
  if (value instanceof Members)
    return new PartialObject(value.keys, value.closed, (key) => partial(value.get(key, reading), reading))
  return value instanceof Callable || value instanceof HandleValue ? new Unknown('a function', 'data') : value
}
