import type { Parameter } from '../adapter/adapter.ts'
import type { Rendering } from '../binding/render.ts'

/** A smaller batch gains too little to be worth a statement of its own in the cache. */
const MIN_ROWS = 256

/** The slots that are a whole element of a list, where any expression may stand in a parameter's place. */
function wholeElements({ pieces }: Rendering): number[] {
  const parts = pieces.filter((piece) => piece !== '')
  return parts.filter(
    (piece, at): piece is number =>
      typeof piece === 'number' && /[(,]$/.test(String(parts[at - 1]).trim()) && /^\s*[,)]/.test(String(parts[at + 1])),
  )
}

/**
 * Lets a batch's columns of whole numbers travel as floats, inside a `CAST` that makes them integers again. It is here for
 * speed alone: the engine gets the same values of the same type.
 *
 * The first group decides which columns these are. Later ones can only take columns away, so that a batch needs few
 * distinct statements.
 */
export class IntegerCasts {
  readonly #plain: Rendering
  readonly #type: string
  #slots: readonly number[] | undefined
  #tuple: Rendering

  constructor(tuple: Rendering, type: string) {
    this.#plain = tuple
    this.#tuple = tuple
    this.#type = type
  }

  /** Gives the tuple to send a group with. If that has casts, the integers outside them become `bigint`s. */
  apply(values: Parameter[]): Rendering {
    const width = this.#plain.slots.length
    const isFirst = this.#slots === undefined
    const candidates = this.#slots ?? (values.length < MIN_ROWS * width ? [] : wholeElements(this.#plain))
    const slots = candidates.filter((slot) => {
      // A column with only NULLs so far may be of a type that takes no integer, not even a NULL one.
      let found = !isFirst
      for (let at = slot; at < values.length; at += width) {
        if (Number.isSafeInteger(values[at])) found = true
        else if (values[at] !== null) return false
      }
      return found
    })
    for (let slot = 0; slots.length > 0 && slot < width; slot++) {
      if (slots.includes(slot)) continue
      for (let at = slot; at < values.length; at += width)
        if (Number.isSafeInteger(values[at])) values[at] = BigInt(values[at] as number)
    }
    if (slots.length !== (this.#slots?.length ?? 0)) {
      const cast = (piece: string | number): (string | number)[] =>
        slots.includes(piece as number) ? ['CAST(', piece, ` AS ${this.#type})`] : [piece]
      this.#tuple = slots.length === 0 ? this.#plain : { ...this.#plain, pieces: this.#plain.pieces.flatMap(cast) }
    }
    this.#slots = slots
    return this.#tuple
  }
}
