/** A name with case and underscores taken out. */
export function loosen(name: string): string {
  return name.replaceAll('_', '').toLowerCase()
}

const NONE: readonly never[] = []

/**
 * Pairs names with things that have names: columns, fields or keys. An exact name wins, and otherwise those count that
 * are alike in their loose form. Whoever gets more than one has met a tie, and refuses it.
 */
export class NameIndex<T> {
  readonly #groups = new Map<string, T[]>()
  readonly #nameOf: (item: T) => string | undefined
  readonly #loose: (name: string) => string

  /** An item for which `nameOf` gives `undefined` is left out. */
  constructor(items: Iterable<T>, nameOf: (item: T) => string | undefined, loose: (name: string) => string) {
    this.#nameOf = nameOf
    this.#loose = loose
    for (const item of items) {
      const name = nameOf(item)
      if (name === undefined) continue
      const form = loose(name)
      const group = this.#groups.get(form)
      if (group === undefined) this.#groups.set(form, [item])
      else group.push(item)
    }
  }

  /** The items that have this name, or else those whose names are like it. */
  find(name: string): readonly T[] {
    const alike = this.alike(name)
    if (alike.length < 2) return alike
    const exact = alike.filter((item) => this.#nameOf(item) === name)
    return exact.length > 0 ? exact : alike
  }

  /** The items whose names are like this one, the exact ones among them. */
  alike(name: string): readonly T[] {
    return this.#groups.get(this.#loose(name)) ?? NONE
  }

  /** Each set of items whose names are alike, in first-seen order. */
  groups(): Iterable<readonly T[]> {
    return this.#groups.values()
  }
}

/** The first name that the list has twice. */
export function repeatedName(names: readonly string[]): string | undefined {
  const groups = new NameIndex(names, String, String).groups()
  return [...groups].find((group) => group.length > 1)?.[0]
}
