import { BoundedCache } from '../base/bounded-cache.ts'
import { ScanError } from '../base/errors.ts'
import { findByName } from '../names/by-name.ts'
import { aliasOf, type FieldInfo, lineOf } from '../names/field-info.ts'
import { RULES } from '../names/mapper.ts'
import type { TypeMap } from '../names/type-map.ts'
import type { AnyShape } from '../shapes/shape.ts'
import type { Settings } from './options.ts'

/** Where the fields of a struct stand among the keys of a record: at one key, or spread over several. */
export type Header = ReadonlyMap<string, number | Header>

type OpenHeader = Map<string, number | OpenHeader>

const quoted = (names: Iterable<string>): string => Array.from(names, (name) => JSON.stringify(name)).join(', ')

/** Puts a field into the header. Gives false if another key has it already, or has a field around or inside it. */
function place(header: OpenHeader, [field, ...below]: readonly FieldInfo[], position: number): boolean {
  const { key } = field as FieldInfo
  const known = header.get(key)
  if (known !== undefined && (typeof known === 'number' || below.length === 0)) return false
  const inner: OpenHeader = known ?? new Map()
  header.set(key, below.length === 0 ? position : inner)
  return below.length === 0 || place(inner, below, position)
}

function makeHeader({ tree, names }: TypeMap, keys: readonly string[], { mapper, unsafe }: Settings): Header {
  const { naming } = mapper[RULES]
  const header: OpenHeader = new Map()
  for (const [position, key] of keys.entries()) {
    const field = findByName(tree, key, naming) ?? findByName(tree, key.trim().replace(/[\s-]+/g, '_'), naming)
    if (field === undefined) {
      if (unsafe) continue
      throw new ScanError(
        `The key ${quoted([key])} has no field. The fields are: ${quoted(names.keys())}. Rename it, add a field, or ignore spare keys with { unsafe: true }.`,
        { column: key },
      )
    }
    const line = lineOf(field)
    const list = line.slice(0, -1).find(({ kind }) => kind === 'many')
    const details = { column: key, field: field.path }
    if (list !== undefined) {
      throw new ScanError(
        `The key ${quoted([key])} is inside a list. Put the whole list in "${aliasOf(list)}".`,
        details,
      )
    }
    if (!place(header, line, position)) {
      throw new ScanError(
        `Both ${quoted([key])} and an earlier key give the field "${field.path}". Remove one.`,
        details,
      )
    }
  }
  return header
}

const headers = new WeakMap<TypeMap, BoundedCache<Header>>()

/** Pairs the keys of a record with the fields of a struct. The records of one file share the result. */
export function headerFor(shape: AnyShape, keys: readonly string[], settings: Settings): Header {
  const map = settings.mapper.typeMap(shape)
  let cache = headers.get(map)
  if (cache === undefined) {
    cache = new BoundedCache(64, 1 << 18)
    headers.set(map, cache)
  }
  const id = `${settings.unsafe}${JSON.stringify(keys)}`
  let header = cache.get(id)
  if (header === undefined) {
    header = makeHeader(map, keys, settings)
    cache.add(id, header)
  }
  return header
}
