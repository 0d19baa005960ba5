// Builds the program's fragments with the real `sql`. Where a helper's data is not known, examples stand in for it.
import { type AnyShape, type Fragment, sql } from '@rowbind/core'
import { isFragment } from '@rowbind/core/internal'
import { define, isShape } from '@rowbind/mapper/internal'
import { exampleOf, fieldsOf } from '../partial/examples.ts'
import { PartialFragment, Unknown, type Write } from '../partial/values.ts'
import { attempt, known, partial } from './known.ts'
import { Callable, isPrimitive, Members, type Reading } from './model.ts'

type Helper = (args: readonly unknown[], reading: Reading, text: string) => unknown
type Real = (...args: unknown[]) => Fragment

const real = (name: string): Real => sql[name as keyof typeof sql] as Real
const constant = (fragment: Fragment): PartialFragment => new PartialFragment(() => fragment)

/** A helper whose arguments all decide the SQL. */
const exact =
  (name: string): Helper =>
  (args, reading, text) =>
    constant(real(name)(...(known(args, reading, text) as unknown[])))

function tag([strings, ...values]: readonly unknown[], reading: Reading, text: string): unknown {
  if (!Array.isArray(strings)) return new Unknown(text, 'fragment')
  const parts = values.map((value) => partial(value, reading))
  const template = Object.assign([...strings], { raw: strings })
  return new PartialFragment((complete) => sql(template, ...parts.map(complete)))
}

const conditions =
  (name: string): Helper =>
  ([list], _, text) => {
    if (!Array.isArray(list)) return new Unknown(list instanceof Unknown ? list.text : text, 'fragment')
    const parts = list.map((each) => (each instanceof Unknown ? new Unknown(each.text, 'fragment') : each))
    const asCondition = (value: unknown): unknown => (!value || isFragment(value) ? value : sql`${value}`)
    return new PartialFragment((complete) => real(name)(parts.map(complete).map(asCondition)))
  }

/** Some of the names, where the program chooses among them at run time: all, the first or the last. */
function someOf(names: readonly string[], reading: Reading, subject: string): readonly string[] {
  if (names.length < 2 || reading.holds(new Unknown(`${subject} names every field`))) return names
  return reading.holds(new Unknown(`${subject} names the first field`)) ? names.slice(0, 1) : names.slice(-1)
}

const subjectOf = (value: unknown): string => (value instanceof Unknown ? value.text : 'the argument')

/** An item for a shape, with the fields that `given` has. If those are not known, an optional one may be missing. */
function itemFor(shape: AnyShape, given: unknown, reading: Reading): object {
  const fields = fieldsOf(shape)
  const required = fields.filter(([, field]) => !define(field).optional)
  if (given instanceof Members && given.closed)
    return exampleOf(shape, [...required.map(([key]) => key), ...given.keys]) as object
  const all =
    required.length === fields.length || reading.holds(new Unknown(`${subjectOf(given)} has every optional field`))
  return exampleOf(
    shape,
    (all ? fields : required).map(([key]) => key),
  ) as object
}

function writeOf(verb: Write['verb'], shape: AnyShape, data: unknown, reading: Reading): Write {
  const given = Array.isArray(data) && data.length === 1 ? data[0] : data
  if (!(given instanceof Members && given.closed)) return { verb, shape }
  const values = given.keys.map((key) => [key, given.get(key, reading)] as const)
  // A fragment writes what it will, whatever the field is.
  const keys = values.flatMap(([key, value]) => (value instanceof PartialFragment ? [] : key))
  return { verb, shape, keys, literals: new Map(values.filter(([, value]) => isPrimitive(value))) }
}

const writing =
  (verb: Write['verb'], helper: Helper): Helper =>
  (args, reading, text) => {
    const made = helper(args, reading, text)
    return made instanceof PartialFragment
      ? new PartialFragment(made.make, writeOf(verb, args[0] as AnyShape, args[1], reading))
      : made
  }

const withShape =
  (make: (shape: AnyShape, data: unknown, reading: Reading) => Fragment): Helper =>
  ([shape, data], reading, text) =>
    isShape(shape)
      ? constant(make(shape, data, reading))
      : new Unknown(shape instanceof Unknown ? shape.text : text, 'fragment')

const HELPERS: Readonly<Record<string, Helper>> = {
  id: exact('id'),
  raw: exact('raw'),
  columns: exact('columns'),
  and: conditions('and'),
  or: conditions('or'),
  join([list, separator], reading, text) {
    if (!Array.isArray(list) || separator instanceof Unknown) return new Unknown(text, 'fragment')
    const parts = partial(list, reading)
    return new PartialFragment((complete) => real('join')(complete(parts), complete(separator)))
  },
  orderBy: withShape((shape, order, reading) => {
    const given = attempt(() => known(order, reading, ''), '')
    const plain = fieldsOf(shape).filter(([, field]) => !['struct', 'many'].includes(define(field).kind))
    const names = plain.filter(([, field]) => !define(field).tags.get('db')?.startsWith('-')).map(([key]) => key)
    return real('orderBy')(shape, given instanceof Unknown ? someOf(names, reading, subjectOf(order)) : given)
  }),
  values: writing(
    'insert',
    withShape((shape, items, reading) =>
      real('values')(shape, itemFor(shape, Array.isArray(items) ? items[0] : items, reading)),
    ),
  ),
  set: writing(
    'update',
    withShape((shape, patch, reading) => {
      const names = fieldsOf(shape)
        .filter(([, field]) => define(field).kind !== 'many')
        .map(([key]) => key)
      const keys = patch instanceof Members && patch.closed ? patch.keys : someOf(names, reading, subjectOf(patch))
      return real('set')(shape, exampleOf(shape, keys))
    }),
  ),
}

export const fragments: Callable = new Callable(
  tag,
  new Members((name) => {
    const helper = Object.hasOwn(HELPERS, name) ? HELPERS[name] : undefined
    return new Callable((args, reading, text) =>
      helper === undefined
        ? new Unknown(text, 'fragment')
        : attempt(() => helper(args, reading, text), text, 'fragment'),
    )
  }),
)
