import type { ColumnType, DescribedColumn } from '@rowbind/core'
import { loosen, SCALAR_BUILDERS } from '@rowbind/mapper/internal'

/** A column, with the values of its enum. */
export type ShapedColumn = DescribedColumn & { readonly labels?: readonly string[] | undefined }

/** By the engine's own name for a type, where its family is not enough. */
const BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/^BOOL/i, 't.boolean()'],
  [/^uuid$/i, 't.uuid()'],
  [/^BIT$/, 't.bytes()'],
  [/^GEOMETRY$/, 't.json()'],
  [/^VECTOR$/, 't.array(t.number())'],
  [/^NULL$/, 't.unknown()'],
]

function builderOf(type: ColumnType | undefined, isStored: boolean, fallback: string): string {
  if (type === undefined) return fallback
  if (type.element !== undefined) return `t.array(${builderOf(type.element, isStored, fallback)})`
  // A count is a BIGINT too, but only a stored one is likely to be beyond a number.
  if (isStored && /^BIGINT/i.test(type.name)) return 't.bigint()'
  return BY_NAME.find(([name]) => name.test(type.name))?.[1] ?? SCALAR_BUILDERS[type.family] ?? 't.string()'
}

function camelCase(name: string): string {
  const [first = '', ...others] = name
    .split('_')
    .filter(Boolean)
    .map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word))
  const start = first.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll})|^\p{Lu}/u, (capitals) => capitals.toLowerCase())
  return start + others.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')
}

const isIdentifier = (name: string): boolean => /^[\p{L}_$][\p{L}\d_$]*$/u.test(name)
const quoted = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`

/** The name of the constant for a table's shape. */
export function constantFor(table: string): string {
  const name = camelCase((table.split('.').at(-1) as string).replace(/[^\p{L}\d]+/gu, '_'))
  return /^\p{L}/u.test(name) ? name.charAt(0).toUpperCase() + name.slice(1) : `Table${name}`
}

/** The source of a struct that reads these columns. `fallback` reads a column whose type is not known. */
export function structSource(columns: readonly ShapedColumn[], withKeys: boolean, fallback: string): string {
  const names = columns.map(({ name }) => loosen(name))
  const fields = columns.map(({ name, type, source, nullable, outerJoin, labels }) => {
    const camel = camelCase(name)
    // Where two names differ only in case or underscores, each field needs its column's exact name.
    const isPlain =
      isIdentifier(camel) &&
      loosen(camel) === loosen(name) &&
      names.indexOf(loosen(name)) === names.lastIndexOf(loosen(name))
    const key = isPlain ? camel : name === '__proto__' ? `[${quoted(name)}]` : isIdentifier(name) ? name : quoted(name)
    const builder = labels?.length
      ? `t.enum([${labels.map(quoted).join(', ')}])`
      : builderOf(type, source !== undefined, fallback)
    const modifiers = `${nullable === false && !outerJoin ? '' : '.nullable()'}${withKeys && source?.primaryKey ? '.key()' : ''}`
    return `  ${key}: ${builder}${modifiers},\n`
  })
  return `t.struct({\n${fields.join('')}})`
}
