// `sql.columns` and `sql.orderBy` share one rule for what a field's column is called in a result.
import type { AnyShape, FieldInfo } from '@rowbind/mapper'
import {
  aliasOf,
  BoundedCache,
  define,
  findByName,
  isPlainObject,
  lineOf,
  NameIndex,
  recurs,
} from '@rowbind/mapper/internal'
import type { BindContext } from '../binding/context.ts'
import { Fragment, type Parts } from '../binding/fragment.ts'
import { perShape } from '../binding/per-shape.ts'
import { quoteName, quoteTable } from '../binding/quoting.ts'
import { structOf } from '../binding/shape-columns.ts'
import { BindError } from '../errors.ts'

export const text = (sql: string): Parts => ({ strings: [sql], values: [], trusted: true })

/** Whether a field is spread over several columns. */
export function isStruct(field: FieldInfo): boolean {
  const definition = define(field.shape)
  return (definition.kind === 'many' ? define(definition.element) : definition).kind === 'struct'
}

const rootNames = /* @__PURE__ */ perShape((shape, { mapper, naming }) => {
  const { children } = mapper.typeMap(shape).tree
  return new NameIndex(children, (field) => (field.skipped ? undefined : field.name), naming.comparable)
})

/**
 * A field's own column name, such as `posts_title`. Where another field could claim that, its exact dotted name. Of
 * two fields with one name, each that was given it goes by its path.
 */
export function resultName(field: FieldInfo, context: BindContext): string {
  const { naming, dialect } = context
  const isNamesake = (other: FieldInfo): boolean =>
    other.key !== field.key && !other.skipped && !isStruct(other) && other.name === field.name
  if (field.key !== field.name && field.parent?.children.some(isNamesake)) return quoteName(field.path, dialect)
  const line = lineOf(field)
  const tree = line[0]?.parent as FieldInfo
  let isOwn: boolean
  if (line.length === 1) {
    isOwn = rootNames(tree.shape, context)
      .alike(field.column)
      .every((other) => other === field)
  } else {
    try {
      isOwn = findByName(tree, field.column, naming)?.path === field.path
    } catch {
      isOwn = false
    }
  }
  return quoteName(isOwn ? field.column : aliasOf(field), dialect)
}

type Tables = Readonly<Record<string, string | undefined>>

function selectList(shape: AnyShape, root: string | undefined, nested: Tables, context: BindContext): string {
  const { dialect } = context
  const fields = context.mapper.typeMap(shape)
  const tables = new Map(Object.entries(nested).filter(([, table]) => table !== undefined))
  for (const path of tables.keys()) {
    if (fields.getByPath(path)?.skipped === false) continue
    const known = fields.index.filter((field) => !field.skipped && (field.kind === 'many' || isStruct(field)))
    const fix = known.length === 0 ? 'It has no nested field' : `Use: ${known.map((field) => field.path).join(', ')}`
    throw new BindError(`sql.columns() has a table for "${path}", which is no field of the shape. ${fix}.`)
  }
  const isNamed = ({ path }: FieldInfo): boolean => [...tables.keys()].some((key) => `${key}.`.startsWith(`${path}.`))

  /** `owner` is the field whose table these are in. Its prefix is no part of their names there. */
  function items(parent: FieldInfo, table: string | undefined, owner: FieldInfo): string[] {
    return parent.children.flatMap((field) => {
      const own = tables.get(field.path)
      if (field.skipped || (recurs(field) && !isNamed(field))) return []
      if (field.kind === 'many' && own === undefined) {
        if ((field.optional || field.hasDefault) && !isNamed(field)) return []
        throw new BindError(
          `sql.columns() needs the table of the list "${field.path}", as in { ${JSON.stringify(field.path)}: 'x' }. Or leave it out with .omit().`,
        )
      }
      if (isStruct(field)) return items(field, own ?? table, own === undefined ? owner : field)
      const { column: prefix } = own === undefined ? owner : parent
      const column = quoteName(prefix === '' ? field.column : field.column.slice(prefix.length + 1), dialect)
      const from = own ?? table
      const source = from === undefined ? column : `${quoteTable(from, dialect)}.${column}`
      const name = resultName(field, context)
      return [source === name ? source : `${source} AS ${name}`]
    })
  }

  const list = items(fields.tree, root, fields.tree)
  if (list.length === 0) throw new BindError('The shape given to sql.columns() has no field to read.')
  return list.join(', ')
}

const selectLists = /* @__PURE__ */ perShape(() => new BoundedCache<Parts>(32, 1 << 16))

export function columns(shape: AnyShape, table?: string, nested: Tables = {}): Fragment {
  structOf(shape, 'given to sql.columns()')
  if (
    !isPlainObject(nested) ||
    ![table, ...Object.values(nested)].every((name) => ['string', 'undefined'].includes(typeof name))
  ) {
    throw new BindError(`sql.columns() takes the names of tables, as in sql.columns(Author, 'a', { posts: 'p' }).`)
  }
  const tables = { ...nested }
  const key = JSON.stringify([table, tables])
  return new Fragment((context) => {
    const lists = selectLists(shape, context)
    let parts = lists.get(key)
    if (parts === undefined) {
      parts = text(selectList(shape, table, tables, context))
      lists.add(key, parts)
    }
    return parts
  })
}
