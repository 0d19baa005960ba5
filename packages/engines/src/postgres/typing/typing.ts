// PostgreSQL takes a parameter's type from the SQL around it, and makes it text where that gives none: `LEAST($1, $2)`
// of 9 and 10 is 10. There a number or a boolean is cast to the type of its literal. Elsewhere it is left alone, so
// that it can still go to a text column or a `smallint` argument.
import type { Dialect, Parameter, Request } from '@rowbind/core'
import type { Retyped, Typing } from '@rowbind/core/internal'
import { groupsIn } from './reader.ts'
import type { Group, Use } from './terms.ts'
import { tokensOf } from './tokens.ts'

const WIDTHS = ['int4', 'int8', 'numeric']
/** For a value that goes with any number, and for one that goes with none. */
const [ANY, NONE] = ['', 'none']

const UNCAST = new Set([ANY, NONE])
/** Values that can as a rule take the type of what is beside them. */
const FITS_ITS_PLACE = new Set([...UNCAST, 'int4', 'int4[]', 'bool', 'bool[]'])
const MAX_KINDS = 64

/** The type that a value's literal has. */
function typeOf(value: Parameter | undefined): string {
  if (value === null) return ANY
  if (typeof value === 'boolean') return 'bool'
  if (typeof value === 'string') return /^-?\d{1,9}$/.test(value) ? ANY : NONE
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return 'numeric'
  if (typeof value === 'number' || typeof value === 'bigint') {
    if (value >= -(2 ** 31) && value < 2 ** 31) return 'int4'
    return value >= -(2 ** 63) && value < 2 ** 63 ? 'int8' : 'numeric'
  }
  if (!Array.isArray(value)) return NONE
  const types = new Set(value.map((element) => (typeof element === 'string' ? NONE : typeOf(element))))
  types.delete(ANY)
  if (types.size === 0) return ANY
  if (types.size === 1 && types.has('bool')) return 'bool[]'
  return [...types].every((type) => WIDTHS.includes(type)) ? `${WIDTHS.findLast((type) => types.has(type))}[]` : NONE
}

const familyOf = (type: string): string => (type === NONE ? NONE : type.startsWith('bool') ? 'boolean' : 'number')

/** No operator or function takes these types. */
const MISMATCH = ['42883', '42804', '42846']
/** The server could not choose a type. */
const UNDECIDED = ['42725', '42P08', '42P18', '42804', '42883']
/** A value's text does not fit the type that the server chose. */
const UNFIT = ['22P02', '22003', '22007', '22008']

/** What the server has shown about a statement: groups that need their types, and whether the usual ones must not. */
interface Lesson {
  readonly forced: ReadonlySet<Group>
  readonly spared: boolean
}

interface Rendering {
  readonly sql: string
  /** The values that are sent a second time, because their parameter is cast in some places only. */
  readonly repeated: readonly number[]
}

class StatementTyping implements Typing {
  readonly #sql: string
  readonly #groups: readonly Group[]
  readonly #places: readonly number[]
  #lesson: Lesson = { forced: new Set(), spared: false }
  #active: readonly Group[]
  /** The kinds of values with which the server has taken the statement, under this lesson. */
  #taken = new Set<string>()
  #last: { readonly key: string; readonly rendering: Rendering | undefined } | undefined

  constructor(sql: string, syntax: Dialect['syntax']) {
    const tokens = tokensOf(sql, syntax)
    const places: number[] = []
    for (const { kind, text } of tokens) {
      const index = Number(text.slice(1)) - 1
      if (kind === 'parameter') places[index] = (places[index] ?? 0) + 1
    }
    this.#sql = sql
    this.#places = places
    this.#groups = groupsIn(tokens)
    this.#active = this.#activeUnder(this.#lesson)
  }

  apply(request: Request): Request {
    if (this.#active.length === 0) return request
    const args = request.args ?? []
    let key = ''
    for (const { uses } of this.#active) for (const { index } of uses) key += `${typeOf(args[index])},`
    if (this.#last?.key !== key) this.#last = { key, rendering: this.#render(args, this.#lesson) }
    return withRendering(request, this.#last.rendering)
  }

  retype(request: Request, sent: string, code: string, message: string): Retyped | undefined {
    const args = request.args ?? []
    const { forced } = this.#lesson
    const isNamed = ({ index }: Use): boolean =>
      [args[index]].flat().some((value) => typeof value !== 'string' && message.includes(`"${value}"`))
    const force = (groups: readonly Group[]): Lesson => ({ ...this.#lesson, forced: new Set([...forced, ...groups]) })
    const lessons = [
      MISMATCH.includes(code) && { forced: new Set<Group>(), spared: true },
      UNFIT.includes(code) && force(this.#groups.filter(({ uses }) => uses.some(isNamed))),
      (UNDECIDED.includes(code) || (code === '22003' && message.startsWith('smallint'))) &&
        force(this.#groups.filter(({ need }) => need === 'ifWide')),
      UNDECIDED.includes(code) && force(this.#groups),
    ]
    for (const lesson of lessons) {
      const other = lesson && withRendering(request, this.#render(args, lesson))
      if (!lesson || !other || other.sql === sent) continue
      const keep = (): void => {
        this.#lesson = lesson
        this.#active = this.#activeUnder(lesson)
        this.#last = undefined
        this.#taken = new Set()
      }
      return { request: other, keep }
    }
    return undefined
  }

  doubt({ args = [] }: Request): (() => void) | undefined {
    let kinds = ''
    for (const { need, uses } of this.#groups) {
      if (need === 'always') continue
      for (const { index } of uses) {
        const type = typeOf(args[index])
        if (!(need === 'ifRefused' ? FITS_ITS_PLACE : UNCAST).has(type)) kinds += `${index} ${type},`
      }
    }
    const taken = this.#taken
    return kinds === '' || taken.has(kinds) ? undefined : () => void (taken.size < MAX_KINDS && taken.add(kinds))
  }

  #activeUnder({ forced, spared }: Lesson): Group[] {
    return this.#groups.filter(
      (group) => group.need === 'always' || forced.has(group) || (group.need !== 'ifRefused' && !spared),
    )
  }

  #castsFor(args: readonly Parameter[], lesson: Lesson): Map<Use, string> {
    const casts = new Map<Use, string>()
    for (const group of this.#activeUnder(lesson)) {
      const typed = group.uses.map((use) => [use, typeOf(args[use.index])] as const).filter(([, type]) => type !== ANY)
      const families = new Set(typed.map(([, type]) => familyOf(type)))
      if (group.type !== undefined) families.add(group.type)
      if (families.size > 1 || families.has(NONE)) continue
      const wideOnly = group.need === 'ifWide' && !lesson.forced.has(group)
      if (wideOnly && typed.every(([, type]) => type === 'int4')) continue
      for (const [use, type] of typed) casts.set(use, type)
    }
    return casts
  }

  #render(args: readonly Parameter[], lesson: Lesson): Rendering | undefined {
    const casts = [...this.#castsFor(args, lesson)].sort(([a], [b]) => a.token.start - b.token.start)
    if (casts.length === 0) return undefined
    const uncast = [...this.#places]
    for (const [{ index, arrow }] of casts) if (arrow === undefined) uncast[index] = (uncast[index] as number) - 1
    const numbers = new Map<number, number>()
    let sql = ''
    let at = 0
    for (const [{ token, index, arrow }, type] of casts) {
      if (arrow !== undefined) {
        // A path takes a number for the index of an array, as a literal is taken, and for the key of an object.
        sql += `${this.#sql.slice(at, arrow.start)} #${arrow.text.slice(1)} ARRAY[${token.text}::text]`
      } else {
        if (uncast[index] !== 0 && !numbers.has(index)) numbers.set(index, args.length + numbers.size)
        sql += `${this.#sql.slice(at, token.start)}$${(numbers.get(index) ?? index) + 1}::${type}`
      }
      at = token.end
    }
    return { sql: sql + this.#sql.slice(at), repeated: [...numbers.keys()] }
  }
}

function withRendering(request: Request, rendering: Rendering | undefined): Request {
  if (rendering === undefined) return request
  const { sql, repeated } = rendering
  const { args = [] } = request
  return { ...request, sql, args: repeated.length === 0 ? args : [...args, ...repeated.map((at) => args[at] ?? null)] }
}

export function typingOf(sql: string, syntax: Dialect['syntax']): Typing {
  return new StatementTyping(sql, syntax)
}
