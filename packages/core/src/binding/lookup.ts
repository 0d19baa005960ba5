import { getProperty, NameIndex, type Naming, ValueError } from '@rowbind/mapper/internal'

/** Reads a named value from an object. Gives `undefined` if there is none. */
export type Lookup = (source: object, keys: KeyIndexes) => unknown

/** The keys of the objects that have been searched. It lasts for one set of arguments, as objects change. */
export class KeyIndexes {
  #indexes: Map<object, NameIndex<string>> | undefined

  of(source: object, { rename, comparable }: Naming): NameIndex<string> {
    this.#indexes ??= new Map()
    const index = this.#indexes.get(source) ?? new NameIndex(keysOf(source), (key) => rename?.(key) ?? key, comparable)
    this.#indexes.set(source, index)
    return index
  }
}

function valueAt(source: object, key: string): unknown {
  return source instanceof Map ? source.get(key) : getProperty(source, key)
}

/** The keys that an object offers: its own, and the getters of its classes. */
export function keysOf(source: object): string[] {
  if (source instanceof Map) return [...source.keys()].filter((key) => typeof key === 'string')
  const keys = Object.keys(source)
  for (
    let owner = Object.getPrototypeOf(source);
    owner !== null && owner !== Object.prototype;
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) if (get) keys.push(key)
  }
  return [...new Set(keys)]
}

/** The keys that `lookupOf` tries on the object itself before it searches, in that order. */
export function directKeys(name: string, naming: Naming): string[] {
  if (naming.rename !== undefined || name.includes('.')) return [name]
  return [...new Set([name, name.replace(/(?<=[^_])_([^_])/gu, (_, first: string) => first.toUpperCase())])]
}

function keyLookup(name: string, naming: Naming): Lookup {
  const camel = directKeys(name, naming)[1]

  function search(source: object, keys: KeyIndexes): unknown {
    const found = keys
      .of(source, naming)
      .alike(name)
      .filter((key) => valueAt(source, key) !== undefined)
    if (found.length > 1)
      throw new ValueError(`the keys ${found.join(' and ')} match it equally well. Use one's exact name`)
    return found[0] === undefined ? undefined : valueAt(source, found[0])
  }

  return (source, keys) => {
    let value = valueAt(source, name)
    if (value === undefined && camel !== undefined) value = valueAt(source, camel)
    return value === undefined ? search(source, keys) : value
  }
}

/**
 * Finds `name` in an object: by that exact key, else in camel case, else by the mapper's rule. A dotted name is first
 * tried as one key, then followed as a path.
 */
export function lookupOf(name: string, naming: Naming): Lookup {
  if (!name.includes('.')) return keyLookup(name, naming)
  const steps = name.split('.').map((step) => keyLookup(step, naming))
  return (source, keys) => {
    let value = valueAt(source, name)
    if (value !== undefined) return value
    value = source
    for (const step of steps) value = typeof value === 'object' && value !== null ? step(value, keys) : undefined
    return value
  }
}
