import type { AnyShape } from '@rowbind/mapper'
import { describe } from '@rowbind/mapper/internal'
import { Fragment } from '../binding/fragment.ts'
import { quoteName } from '../binding/quoting.ts'
import { BindError } from '../errors.ts'
import type { Insertable, Order, Patch, TablesOf, WithFragments } from '../types/fields.ts'
import { conditions, join } from './lists.ts'
import { type OrderOptions, orderBy } from './order.ts'
import { columns } from './select-list.ts'
import { set, values } from './writes.ts'

/** A condition for `sql.and` and `sql.or`, or something that stands for none. */
export type Condition = Fragment | false | null | undefined

/** Arrays are named so that the compiler explains a wrong item briefly. */
type OneOrMore<T> = T | T[] | readonly T[] | Iterable<T>

/** The tag `sql` and its helpers. What a helper refuses in its data is a `BindError` of the call that sends it. */
export interface Sql {
  /** Makes a fragment. Each value is a parameter, and each fragment becomes SQL. */
  (strings: TemplateStringsArray, ...values: readonly unknown[]): Fragment
  /** A quoted name, such as `"shop"."item"`. Each part is one name, whatever it holds. */
  id(...parts: readonly string[]): Fragment
  /** Fragments or values, one after another. The separator is a fragment, or a word such as `'AND'`. Default: a comma. */
  join(list: Iterable<unknown>, separator?: Fragment | string): Fragment
  /** All of the conditions. With none it is true, which an `UPDATE` or `DELETE` refuses. */
  and(conditions: Iterable<Condition>): Fragment
  /** Any of the conditions. With none it is false. */
  or(conditions: Iterable<Condition>): Fragment
  /** The items of an `ORDER BY`, from untrusted text such as `'-createdAt,id'`. Only the shape's fields pass. */
  orderBy<S extends AnyShape, const O>(shape: S, order: Order<S, O>, options?: OrderOptions): Fragment
  /** The select list that a struct reads back. `nested` names the table of a field, as in `{ posts: 'p' }`. */
  columns<S extends AnyShape>(shape: S, table?: string, nested?: TablesOf<S>): Fragment
  /** `(columns) VALUES (…), …`, checked and encoded. An `.optional()` field that is missing gets the table's default. */
  values<S extends AnyShape>(shape: S, items: OneOrMore<WithFragments<Insertable<S>>>): Fragment
  /** `a = …, b = …`, checked and encoded. It skips `undefined`, and keys that are no field. */
  set<S extends AnyShape>(shape: S, patch: Patch<S>): Fragment
  /** Text that becomes SQL as it is. Never give it text that a user can influence. */
  raw(text: string): Fragment
}

function tag(strings: TemplateStringsArray, ...given: readonly unknown[]): Fragment {
  // No array that was parsed from JSON has a property.
  if (!Array.isArray(strings) || !Array.isArray(strings.raw) || strings.length !== given.length + 1) {
    throw new BindError(
      'sql is a tag: write sql`…`, with no brackets. For text that is made at run time, see sql.raw().',
    )
  }
  return new Fragment({ strings, values: given })
}

function id(...parts: readonly string[]): Fragment {
  return new Fragment(({ dialect }) => {
    if (parts.length === 0) throw new BindError(`sql.id() needs a name, as in sql.id('item').`)
    return { strings: [parts.map((part) => quoteName(part, dialect)).join('.')], values: [], trusted: true }
  })
}

function raw(text: string): Fragment {
  if (typeof text !== 'string') throw new BindError(`sql.raw() needs a string; found ${describe(text)}.`)
  return new Fragment({ strings: Object.freeze([text]), values: [] })
}

/**
 * Makes fragments: SQL whose text and values are kept apart. A fragment stands wherever SQL or a value does.
 *
 * @example
 * ```ts
 * import { sql } from 'rowbind'
 *
 * const popular = sql`score > ${10}`
 * await db.select(sql`SELECT title FROM post WHERE ${popular} AND id IN (${[1, 2, 3]})`)
 * ```
 */
export const sql: Sql = /* @__PURE__ */ Object.assign(tag, {
  id,
  raw,
  join,
  and: (list: Iterable<Condition>): Fragment => conditions(list, 'AND'),
  or: (list: Iterable<Condition>): Fragment => conditions(list, 'OR'),
  orderBy,
  columns,
  values,
  set,
})
