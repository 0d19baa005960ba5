import { describe } from '@rowbind/mapper/internal'
import { Fragment, isFragment } from '../binding/fragment.ts'
import { BindError } from '../errors.ts'

/** The separators that may be plain text. Any other could carry SQL that a user wrote. */
const PLAIN_SEPARATOR = /^\s*(?:,|\+|\|\||AND|OR|UNION(?: ALL)?|INTERSECT|EXCEPT)?\s*$/i

function listOf(list: Iterable<unknown>, user: string): unknown[] {
  if (typeof list === 'object' && list !== null && Symbol.iterator in list) return [...list]
  throw new BindError(`${user} needs an array; found ${describe(list)}.`)
}

/** The strings around `count` values. */
function around(count: number, first: string, between: string, last: string): string[] {
  return count === 0 ? [''] : [first, ...new Array<string>(count - 1).fill(between), last]
}

export function join(list: Iterable<unknown>, separator: Fragment | string = ', '): Fragment {
  const items = listOf(list, 'sql.join()')
  if (isFragment(separator)) {
    const values = items.flatMap((item, index) => (index === 0 ? [item] : [separator, item]))
    return new Fragment({ strings: around(values.length, '', ' ', ''), values, trusted: true })
  }
  if (typeof separator !== 'string' || separator.length > 100 || !PLAIN_SEPARATOR.test(separator)) {
    throw new BindError('The separator of sql.join() must be a fragment, such as sql` - `, or a word such as AND.')
  }
  const word = separator.trim()
  const between = word === ',' ? ', ' : word === '' ? ' ' : ` ${word} `
  return new Fragment({ strings: around(items.length, '', between, ''), values: items, trusted: true })
}

export function conditions(list: Iterable<unknown>, operator: 'AND' | 'OR'): Fragment {
  const user = `sql.${operator.toLowerCase()}()`
  const values = listOf(list, user).filter((item) => item !== false && item !== null && item !== undefined)
  const stray = values.find((item) => !isFragment(item))
  if (stray !== undefined) {
    // `name && sql…` gives '' or 0 for values that are worth searching for, and dropping those would widen the query.
    const fix = stray ? 'Put the tag sql before it' : 'Test the value with !== undefined, not by whether it is truthy'
    throw new BindError(`A condition of ${user} must be a fragment; found ${describe(stray)}. ${fix}.`)
  }
  if (values.length > 0) {
    return new Fragment({ strings: around(values.length, '((', `) ${operator} (`, '))'), values, trusted: true })
  }
  const matchesAll = operator === 'AND'
  return new Fragment({ strings: [matchesAll ? '(1 = 1)' : '(1 = 0)'], values, trusted: true, matchesAll })
}
