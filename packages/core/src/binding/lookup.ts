import { getProperty, isMap, isObjectPrototype, NameIndex, type Naming, ValueError } from '@rowbind/mapper/internal'

/** Reads a named value from an object. Gives `undefined` if there is none. */
export type Lookup = (source: object, memo: SourceMemo) => unknown

/** What has been worked out about the objects in one set of arguments. It lasts no longer, as objects change. */
export class SourceMemo {
  #results: Map<unknown, Map<object, unknown>> | undefined

  of<T>(source: object, work: (source: object) => T): T {
    this.#results ??= new Map()
    const results = this.#results.get(work) ?? new Map<object, unknown>()
    if (!results.has(source)) this.#results.set(work, results.set(source, work(source)))
    return results.get(source) as T
  }
}

const indexers = new WeakMap<Naming, (source: object) => NameIndex<string>>()

/** The function that indexes an object's keys. It is the same for every name, so that they share the index. */
function indexerOf(naming: Naming): (source: object) => NameIndex<string> {
  const { rename = String, comparable } = naming
  const indexer = indexers.get(naming) ?? ((source) => new NameIndex(keysOf(source), rename, comparable))
  indexers.set(naming, indexer)
  return indexer
}

function valueAt(source: object, key: string): unknown {
  return isMap(source) ? source.get(key) : getProperty(source, key)
}

/** The keys that an object offers: its own, and the getters of its classes. */
export function keysOf(source: object): string[] {
  if (isMap(source)) return [...source.keys()].filter((key) => typeof key === 'string')
  const keys = Object.keys(source)
  for (
    let owner = Object.getPrototypeOf(source);
    owner !== null && !isObjectPrototype(owner);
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
  const indexer = indexerOf(naming)

  function search(source: object, memo: SourceMemo): unknown {
    const found = memo
      .of(source, indexer)
      .alike(name)
      .filter((key) => valueAt(source, key) !== undefined)
    if (found.length > 1)
      throw new ValueError(`the keys ${found.join(' and ')} match it equally well. Use one's exact name`)
    return found[0] === undefined ? undefined : valueAt(source, found[0])
  }

  return (source, memo) => {
    let value = valueAt(source, name)
    if (value === undefined && camel !== undefined) value = valueAt(source, camel)
    return value === undefined ? search(source, memo) : value
  }
}

/**
 * Finds `name` in an object: by that exact key, else in camel case, else by the mapper's rule. A dotted name is first
 * tried as one key, then followed as a path.
 */
export function lookupOf(name: string, naming: Naming): Lookup {
  if (!name.includes('.')) return keyLookup(name, naming)
  const steps = name.split('.').map((step) => keyLookup(step, naming))
  return (source, memo) => {
    let value = valueAt(source, name)
    if (value !== undefined) return value
    value = source
    for (const step of steps) value = typeof value === 'object' && value !== null ? step(value, memo) : undefined
    return value
  }
}
