// Values of which only a part is known before run time. What is known in full is an ordinary value.

/** A value that only run time knows. */
export class Unknown {
  /** The code that gives it. */
  readonly text: string
  /** `'data'` is surely no fragment. `'untyped'` is a parameter with no annotation. */
  readonly kind: 'any' | 'untyped' | 'data' | 'fragment'

  constructor(text: string, kind: Unknown['kind'] = 'any') {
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

/** A fragment that is made once something is chosen to stand for its unknown values. */
export class PartialFragment {
  readonly make: (complete: (value: unknown) => unknown) => unknown

  constructor(make: PartialFragment['make']) {
    this.make = make
  }
}
