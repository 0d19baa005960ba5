// What the text of a statement tells of the types in it.
import type { Token } from './tokens.ts'

/** One place where a parameter stands. */
export interface Use {
  readonly token: Token
  /** The index of its value. */
  readonly index: number
  /** The `->` or `->>` of which it is the key. */
  readonly arrow?: Token
}

/** An expression. */
export interface Term {
  /** The parameters that make up its value, and whose types are still open. */
  readonly uses: readonly Use[]
  /** The type of the rest of it. `'hidden'` is any that only the server knows, such as a column's. */
  readonly type: 'number' | 'boolean' | 'hidden' | undefined
  /** For a row: its fields. */
  readonly fields?: readonly Term[]
}

/**
 * When parameters get the types of their literals.
 *
 * - `always`: nothing else could give them one.
 * - `usually`: unless the server then refuses the statement, as for `money - numeric` or `text = integer`.
 * - `ifWide`: the same, but a small integer does as well with the type of what is beside it.
 * - `ifRefused`: they take the type of what is beside them, which may be text, unless the server refuses that.
 */
export type Need = 'always' | 'usually' | 'ifWide' | 'ifRefused'

/** Parameters that must come to one type. */
export interface Group extends Pick<Term, 'uses' | 'type'> {
  readonly need: Need
}

export const HIDDEN: Term = { uses: [], type: 'hidden' }
export const NUMBER: Term = { uses: [], type: 'number' }
export const BOOLEAN: Term = { uses: [], type: 'boolean' }
export const NULL: Term = { uses: [], type: undefined }

/** Gathers the groups of a statement. */
export class Groups {
  readonly all: Group[] = []

  /** Notes that terms must come to one type, and gives the term of that type. `beside` holds if one is hidden. */
  unite(terms: readonly Term[], need: Need, beside: Need = 'ifRefused'): Term {
    const width = terms.find((term) => term.fields !== undefined)?.fields?.length
    if (width !== undefined) {
      for (let at = 0; at < width; at++) {
        const column = terms.map((term) => term.fields?.[at] ?? HIDDEN)
        this.unite(column, need, beside)
      }
      return HIDDEN
    }
    const uses = terms.flatMap((term) => term.uses)
    const types = new Set(terms.map((term) => term.type).filter((type) => type !== undefined))
    // What goes with a number is one.
    if (types.has('number') && beside === 'ifRefused') types.delete('hidden')
    const isHidden = types.has('hidden') || types.size > 1
    const [type] = isHidden ? [beside === 'ifRefused' ? undefined : ('number' as const)] : types
    if (uses.length > 0) this.all.push({ uses, type, need: isHidden ? beside : need })
    return isHidden ? HIDDEN : { uses, type }
  }
}
