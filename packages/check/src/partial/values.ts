// Values of which only a part is known before run time. What is known in full is an ordinary value.
import type { AnyShape } from '@rowbind/core'

/** Stands in a text for a part that is not known. SQL reads it as a letter. */
export const GAP = '\uE000'

/** A value that only run time knows. */
export class Unknown {
  /** The code that gives it. */
  readonly text: string
  /** `'data'` is surely no fragment. `'untyped'` is a parameter with no annotation. */
  readonly kind: 'any' | 'untyped' | 'data' | 'fragment'
  /** For text, what is known of it or of its first value, with `GAP` for the rest. */
  readonly outline: string | undefined

  constructor(text: string, kind: Unknown['kind'] = 'any', outline?: string) {
    this.outline = outline
    this.text = text
    this.kind = kind
  }

  /** For messages. */
  get quoted(): string {
    const line = this.text.replace(/\s+/g, ' ')
    return `\`${line.length > 48 ? `${line.slice(0, 47)}…` : line}\``
  }
}

/** Thrown where only a known value would do. */
export class NotKnown extends Error {
  readonly unknown: Unknown

  constructor(unknown: Unknown) {
    super(`${unknown.quoted} is not known before run time`)
    this.unknown = unknown
  }
}

/** An object of which some properties are known. */
export class PartialObject {
  readonly keys: readonly string[]
  /** Whether it surely has no other key. */
  readonly closed: boolean
  readonly get: (key: string) => unknown

  constructor(keys: readonly string[], closed: boolean, get: (key: string) => unknown) {
    this.keys = keys
    this.closed = closed
    this.get = get
  }
}

/** Fields that are written to a table. */
export interface Write {
  readonly verb: 'insert' | 'update'
  readonly shape: AnyShape
  /** The fields that are given, if that is known. */
  readonly keys?: readonly string[] | undefined
  /** The values that are written in the call. */
  readonly literals?: ReadonlyMap<string, unknown> | undefined
}

/** A fragment that is made once something is chosen to stand for its unknown values. */
export class PartialFragment {
  readonly make: (complete: (value: unknown) => unknown) => unknown
  /** For `sql.values` and `sql.set`. */
  readonly write: Write | undefined

  constructor(make: PartialFragment['make'], write?: Write) {
    this.write = write
    this.make = make
  }
}
