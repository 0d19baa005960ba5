interface Entry<V> {
  readonly value: V
  used: boolean
}

/**
 * A cache bounded in entries and in the total length of its keys.
 *
 * It evicts by second chance: a hit only sets a flag, where strict LRU would reorder the map on every call.
 */
export class BoundedCache<V> {
  readonly #entries = new Map<string, Entry<V>>()
  readonly #maxEntries: number
  readonly #maxKeyLength: number
  readonly #onEvict: ((value: V) => void) | undefined
  #keyLength = 0

  constructor(maxEntries: number, maxKeyLength: number, onEvict?: (value: V) => void) {
    this.#maxEntries = maxEntries
    this.#maxKeyLength = maxKeyLength
    this.#onEvict = onEvict
  }

  get(key: string): V | undefined {
    const entry = this.#entries.get(key)
    if (entry === undefined) return undefined
    entry.used = true
    return entry.value
  }

  /** Adds a key that is not yet there. Returns false for one so long that it would crowd out the rest. */
  add(key: string, value: V): boolean {
    if (key.length > this.#maxKeyLength / 4) return false
    this.#makeRoom(key.length)
    this.#entries.set(key, { value, used: false })
    this.#keyLength += key.length
    return true
  }

  clear(): void {
    for (const [key, entry] of this.#entries) this.#evict(key, entry)
  }

  #makeRoom(length: number): void {
    for (const [key, entry] of this.#entries) {
      if (this.#entries.size < this.#maxEntries && this.#keyLength + length <= this.#maxKeyLength) return
      if (entry.used) {
        entry.used = false
        this.#entries.delete(key)
        this.#entries.set(key, entry)
      } else {
        this.#evict(key, entry)
      }
    }
  }

  #evict(key: string, entry: Entry<V>): void {
    this.#entries.delete(key)
    this.#keyLength -= key.length
    this.#onEvict?.(entry.value)
  }
}
