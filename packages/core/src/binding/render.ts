import type { BindType, Dialect } from '../adapter/dialect.ts'
import { BindError } from '../errors.ts'
import { isWordPart } from '../lexer/scanner.ts'
import { placeholderText } from './bind-types.ts'
import type { InList, Placeholder, RowOperand, Span } from './template.ts'
import type { Use, Uses } from './uses.ts'

/** What the SQL is rendered for. */
export type Target = Pick<Dialect, 'bindType' | 'emptyList' | 'arrays' | 'nullTestCast' | 'maxListTuples'> & {
  /** Writes the `?` operator as `??`, for SQL that is going to be rebound. */
  readonly escapeOperators?: boolean
}

/** One parameter of the rendered SQL. */
export interface Slot {
  readonly input: number
  /** The input as a whole; one element of it; all its elements as an array; or just whether it is NULL. */
  readonly role: 'value' | 'element' | 'array' | 'nullTest'
  /** For an element: its index in the list, and its position if it is part of a tuple. */
  readonly index?: number
  readonly position?: number
}

/** SQL in pieces. A number is the index of a slot. */
export interface Rendering {
  readonly pieces: readonly (string | number)[]
  readonly slots: readonly Slot[]
}

/** The lists among the inputs, by index. */
export type Lists = readonly (readonly unknown[] | undefined)[]

interface Edit extends Span {
  readonly pieces: readonly (string | number)[]
}

/** The element of a list, or the part of one of its tuples, that a slot stands for. */
export function elementOf(list: unknown, { index = 0, position }: Slot): unknown {
  const element = (list as readonly unknown[])[index]
  return position === undefined ? element : (element as readonly unknown[])[position]
}

const widthOf = (element: unknown): number => (Array.isArray(element) ? element.length || -1 : 0)

/** The length of a list's tuples, or 0 for a list of single values. With its own length, that decides its rendering. */
export function tupleWidth(list: readonly unknown[], label: string): number {
  const width = widthOf(list[0])
  const uneven = width < 0 ? 0 : list.findIndex((element) => widthOf(element) !== width)
  if (uneven < 0) return width
  throw new BindError(
    `The list for ${label} is uneven at element ${uneven}. Its elements must be all single values, or all tuples of one length.`,
  )
}

/** `= ANY` binds less tightly than `IN`, so after another comparison it is written as an operator that binds tightly. */
function anyOpener({ negated, afterComparison }: InList): string {
  const operator = negated ? '<>' : '='
  return `${afterComparison ? `OPERATOR(${operator})` : operator} ${negated ? 'ALL' : 'ANY'}(`
}

/** Rewrites a span of a statement, by default all of it, for a target. Lists inside `IN ( )` are expanded. */
export function render(
  { template, uses, operators, labels }: Uses,
  lists: Lists,
  target: Target,
  span?: Span,
): Rendering {
  const numbered = target.bindType !== 'question'
  const slots: Slot[] = []
  const edits: Edit[] = []
  const written = new Map<string, Edit['pieces']>()
  const inputOf = new Map<Placeholder, number>(uses.map((use) => [use.placeholder, use.input]))
  const isEmpty = (member: Placeholder): boolean => lists[inputOf.get(member) ?? -1]?.length === 0
  const firstKept = new Map<InList, Placeholder | undefined>()
  const brackets: Edit[] = []
  const add = (slot: Slot): number => slots.push(slot) - 1

  /** With numbered parameters, a repeat must share its number: `GROUP BY` compares expressions by their text. */
  function shared(input: number, role: Slot['role'], make: () => Edit['pieces']): Edit['pieces'] {
    const key = `${role} ${input}`
    const pieces = (numbered ? written.get(key) : undefined) ?? make()
    written.set(key, pieces)
    return pieces
  }

  function expand(input: number, list: readonly unknown[], width: number): Edit['pieces'] {
    const pieces: (string | number)[] = []
    for (let index = 0; index < list.length; index++) {
      if (index > 0) pieces.push(', ')
      if (width === 0) pieces.push(add({ input, role: 'element', index }))
      for (let i = 0; i < width; i++) {
        pieces.push(i === 0 ? '(' : ', ', add({ input, role: 'element', index, position: i }))
      }
      if (width > 0) pieces.push(')')
    }
    return pieces
  }

  /** An empty list beside other elements goes, and takes one comma along. */
  function dropEmpty(placeholder: Placeholder, inList: InList): void {
    const { members } = inList
    if (!firstKept.has(inList)) {
      // The first member before which something stays: a member with values, or an element of another kind.
      const follows = (member: Placeholder, before: Placeholder | undefined): boolean =>
        before === undefined ? template.sql[member.before] === ',' : before.after !== member.before || !isEmpty(before)
      firstKept.set(
        inList,
        members.find((member, index) => follows(member, members[index - 1])),
      )
    }
    const leading = placeholder.start < (firstKept.get(inList)?.start ?? Infinity)
    if (leading && template.sql[placeholder.after] === ')') {
      const start = (members[0] as Placeholder).start
      edits.length -= members.length - 1
      if (target.emptyList === undefined) edits.push({ ...inList, pieces: [`${anyOpener(inList)}'{}')`] })
      else edits.push({ start, end: placeholder.end, pieces: [target.emptyList(inList.width)] })
    } else {
      edits.push(
        leading
          ? { start: placeholder.start, end: placeholder.after + 1, pieces: [] }
          : { start: placeholder.before, end: placeholder.end, pieces: [] },
      )
    }
  }

  /**
   * PostgreSQL makes a condition of each tuple, and many overflow its stack or take minutes to compile. A `VALUES` list
   * is hashed instead, but would take its parameters for text. So a condition that the planner drops comes first, and
   * gives each the type of its column: `((TRUE OR a IN ($1, $3) OR b IN ($2, $4)) AND (a, b) IN (VALUES ($1, $2), …))`.
   */
  function asValues(pieces: Edit['pieces'], row: RowOperand, { end }: InList): Edit['pieces'] {
    const numbers = pieces.filter((piece) => typeof piece === 'number')
    const typing = row.parts.flatMap((part, position) => {
      const own = numbers.filter((_, at) => at % row.parts.length === position)
      return [
        ' OR (',
        ...applyEdits(template.sql, [...edits], part),
        ') IN (',
        ...own.flatMap((slot) => [', ', slot]).slice(1),
        ')',
      ]
    })
    brackets.push(
      { start: row.start, end: row.start, pieces: ['((TRUE', ...typing, ') AND '] },
      { start: end, end, pieces: [')'] },
    )
    return ['VALUES ', ...pieces]
  }

  function renderList({ placeholder, input }: Use, list: readonly unknown[], inList: InList): void {
    const width = list.length === 0 ? 0 : tupleWidth(list, labels[input] as string)
    if (target.arrays && inList.size === 1 && inList.width === 1 && width === 0) {
      const array = shared(input, 'array', () => [add({ input, role: 'array' })])
      edits.push({ ...inList, pieces: [anyOpener(inList), ...array, ')'] })
    } else if (list.length === 0) {
      dropEmpty(placeholder, inList)
    } else {
      const pieces = shared(input, 'element', () => expand(input, list, width))
      const { row, size } = inList
      const isLong = size === 1 && row?.parts.length === width && list.length > (target.maxListTuples ?? Infinity)
      edits.push({ ...placeholder, pieces: isLong ? asValues(pieces, row, inList) : pieces })
    }
  }

  function roleOf({ placeholder, input }: Use): 'value' | 'nullTest' | undefined {
    if (placeholder.list !== undefined && lists[input] !== undefined) return undefined
    return placeholder.nullTest && (target.nullTestCast !== undefined || lists[input] !== undefined)
      ? 'nullTest'
      : 'value'
  }

  const single = (input: number, role: Slot['role']): Edit['pieces'] =>
    shared(input, role, () => [add({ input, role }), (role === 'nullTest' && target.nullTestCast) || ''])

  // Numbering plain values first, in the order of the inputs, keeps the `$2` that the user wrote a `$2`.
  if (numbered) {
    for (const use of uses.toSorted((a, b) => a.input - b.input))
      if (roleOf(use) === 'value') single(use.input, 'value')
  }
  for (const use of uses) {
    const role = roleOf(use)
    if (role === undefined) renderList(use, lists[use.input] as unknown[], use.placeholder.list as InList)
    else edits.push({ ...use.placeholder, pieces: single(use.input, role) })
  }
  for (const { placeholder, text } of operators) {
    edits.push({ ...placeholder, pieces: [target.escapeOperators ? text.replaceAll('?', '??') : text] })
  }
  edits.push(...brackets)
  return { pieces: applyEdits(template.sql, edits, span ?? { start: 0, end: template.sql.length }), slots }
}

function applyEdits(sql: string, edits: Edit[], span: Span): (string | number)[] {
  const pieces: (string | number)[] = []
  let at = span.start
  for (const edit of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < span.start || edit.end > span.end) continue
    // `LIMIT?` is two tokens, and `LIMIT$1` one.
    const isParameter = typeof edit.pieces[0] === 'number'
    pieces.push(sql.slice(at, edit.start))
    if (isParameter && isWordPart(sql.charCodeAt(edit.start - 1))) pieces.push(' ')
    for (const piece of edit.pieces) pieces.push(piece)
    if (isParameter && isWordPart(sql.charCodeAt(edit.end))) pieces.push(' ')
    at = edit.end
  }
  pieces.push(sql.slice(at, span.end))
  return pieces
}

/** Writes a rendering out. `offset` is the number of parameters that come before it in the statement. */
export function toSql({ pieces }: Rendering, bindType: BindType, offset = 0): string {
  return pieces
    .map((piece) => (typeof piece === 'string' ? piece : placeholderText(bindType, offset + piece + 1)))
    .join('')
}
