import type { Column } from '@rowbind/core'
import { narrowInteger, ValueError } from '@rowbind/core/internal'
import { parseArray } from './arrays.ts'
import type { Field, TypeParsers } from './field.ts'
import { nativeOf } from './native.ts'
import { readNumber } from './numbers.ts'
import * as oids from './oids.ts'
import { typeOf } from './types.ts'

type Read = (text: string) => unknown

function readBytes(text: string): Buffer {
  if (text.startsWith('\\x')) return Buffer.from(text.slice(2), 'hex')
  const unescaped = text.replace(/\\(\\|\d{3})/g, (_, code: string) =>
    code === '\\' ? code : String.fromCharCode(Number.parseInt(code, 8)),
  )
  return Buffer.from(unescaped, 'latin1')
}

/** Shapes read the server's text through these, and never through the client's parsers. Other types stay text. */
const READS = new Map<number, Read>([
  [oids.BOOL, (text) => text === 't'],
  [oids.BYTEA, readBytes],
  [oids.INT8, (text) => (text.length < 16 ? readNumber(text) : narrowInteger(BigInt(text)))],
  ...[oids.INT2, oids.INT4, oids.OID, oids.FLOAT4, oids.FLOAT8].map((oid) => [oid, readNumber] as const),
])
for (const [array, element] of oids.ELEMENTS) {
  const read = READS.get(element)
  READS.set(array, (text) => parseArray(text, read, element === oids.BOX ? ';' : ','))
}

/** In these, `t.array` reads JSON. Any other unknown type may be an array, of an enum for instance. */
const TEXTS = new Set([oids.TEXT, oids.VARCHAR, oids.BPCHAR, oids.JSON_TEXT, oids.JSONB])
/** A box has commas of its own, so its arrays, and those of a domain over it, have semicolons. */
const OF_BOXES = /^(?:[^{]*=)?\{+(?:NULL;|(?:NULL[;{}]+)*\([^,()]+,[^,()]+\),\()/
const readUnknownArray: Read = (text) => parseArray(text, undefined, OF_BOXES.test(text) ? ';' : ',')

function refuseBinary(): never {
  throw new ValueError('the server sent it in its binary form. Declare the cursor without BINARY')
}

const asText: Read = (text) => text

/** The columns of a statement's result. */
export class Description {
  readonly #fields: readonly Field[]
  readonly #types: TypeParsers | undefined
  #parsers: Read[] = []
  #columns: readonly Column[] | undefined

  constructor(fields: readonly Field[], types?: TypeParsers) {
    this.#fields = fields
    this.#types = types
  }

  /** Whether it stands for these columns too. */
  matches(fields: readonly Field[]): boolean {
    const same = ({ name, dataTypeID, parse }: Field, at: number): boolean =>
      name === fields[at]?.name && dataTypeID === fields[at].dataTypeID && parse === fields[at].parse
    return fields.length === this.#fields.length && this.#fields.every(same)
  }

  /** The same array each time, until the client is given another type parser. */
  columns(): readonly Column[] {
    const fields = this.#fields
    for (let i = 0; i < fields.length; i++) {
      const { dataTypeID, parse = asText } = fields[i] as Field
      const parser = this.#types?.getTypeParser(dataTypeID, 'text') ?? parse
      if (parser !== this.#parsers[i]) this.#columns = undefined
      this.#parsers[i] = parser
    }
    this.#columns ??= fields.map(({ name, dataTypeID: oid, format }, index) =>
      format === 'binary'
        ? { name, read: refuseBinary, native: refuseBinary }
        : {
            name,
            type: typeOf(oid),
            read: READS.get(oid),
            readArray: READS.has(oid) || TEXTS.has(oid) ? undefined : readUnknownArray,
            native: nativeOf(oid, this.#parsers[index] as Read),
          },
    )
    return this.#columns
  }
}
