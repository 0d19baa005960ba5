// Has the real binder bind a call, with a stand-in for each value that is not known.
import { BindError, type Fragment, sql as tag } from '@rowbind/core'
import { isFragment, parseTemplate, type Settings } from '@rowbind/core/internal'
import { loosen } from '@rowbind/mapper/internal'
import { NotKnown, PartialFragment, PartialObject, Unknown, type Write } from '../partial/values.ts'
import { type Hole, reachAt } from './holes.ts'
import { tokensOf } from './tokens.ts'

/** The SQL and the arguments of a call. */
export interface Input {
  readonly sql: string | Fragment | PartialFragment
  readonly args: unknown
  /** Whether a fragment takes arguments besides its own values, as in a batch or a prepared statement. */
  readonly takesArguments: boolean
}

export interface Sent {
  readonly sql: string
  /** How many values go with it. */
  readonly values: number
  /** The values that are not known, and may be fragments. */
  readonly holes: readonly Hole[]
  /** The SQL before its named parameters are bound. */
  readonly written: string
  readonly writes: readonly Write[]
}

const STAND_IN = /^rowbind stand-in (\d+)$/

/** What an object has for a name such as `author.first_name`. `undefined` only if it surely has nothing. */
function lookUp(source: unknown, name: string): unknown {
  if (source instanceof Unknown) return new Unknown(`:${name}`)
  if (!(source instanceof PartialObject)) return undefined
  const key = source.keys.find((each) => each === name) ?? source.keys.find((each) => loosen(each) === loosen(name))
  const value = key === undefined ? undefined : source.get(key)
  if (value !== undefined) return value
  const dot = name.indexOf('.')
  const inner = dot < 0 ? undefined : lookUp(lookUp(source, name.slice(0, dot)), name.slice(dot + 1))
  if (inner !== undefined || source.closed) return inner
  const typed = source.get(name.replace(/_(.)/g, (_, first: string) => first.toUpperCase()))
  return typed instanceof Unknown && typed.kind !== 'any' ? typed : new Unknown(`:${name}`)
}

/** One call, ready to be bound several times over. */
class Trial {
  readonly unknowns: Unknown[] = []
  readonly writes = new Set<Write>()
  written = ''
  readonly #input: Input
  readonly #settings: Settings
  #args: unknown

  constructor(input: Input, settings: Settings) {
    this.#input = input
    this.#settings = settings
  }

  /** `standIn` gives what takes the place of an unknown value, from a text that stands for it alone. */
  bind(standIn: (text: string, unknown: Unknown) => unknown): { sql: string; args: readonly unknown[] | undefined } {
    const made = new Map<PartialFragment, unknown>()
    const complete = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.map(complete)
      if (value instanceof PartialObject) return '{}'
      if (value instanceof PartialFragment) {
        if (value.write !== undefined) this.writes.add(value.write)
        // PostgreSQL gives a fragment that is used twice the same parameters.
        if (!made.has(value)) made.set(value, value.make(complete))
        return made.get(value)
      }
      if (!(value instanceof Unknown)) return value
      if (!this.unknowns.includes(value)) this.unknowns.push(value)
      return standIn(`rowbind stand-in ${this.unknowns.indexOf(value)}`, value)
    }
    const settings = this.#settings
    const { statements } = settings
    const sql = complete(this.#input.sql) as string | Fragment
    if (isFragment(sql) && !this.#input.takesArguments) return statements.bind(sql, settings)
    const statement = isFragment(sql) ? statements.ofFragment(sql, settings) : statements.of(sql)
    this.written = statement.sql
    this.#args ??= this.#argumentsFor(statement.sql, isFragment(sql))
    const args = this.#args
    const completed =
      args instanceof Map ? Object.fromEntries([...args].map(([key, value]) => [key, complete(value)])) : complete(args)
    const isGiven = !(this.#input.args instanceof Unknown || this.#input.args instanceof PartialObject)
    return statement.bind(isGiven && !Array.isArray(args) ? args : completed, settings, undefined)
  }

  /** The arguments, with an entry for each parameter that they may have a value for. */
  #argumentsFor(sql: string, isSpliced: boolean): unknown {
    const { args } = this.#input
    if (!(args instanceof Unknown || args instanceof PartialObject)) return args
    const { placeholders } = parseTemplate(sql, this.#settings.dialect.syntax)
    const written = (kind: string): string[] =>
      placeholders.filter((each) => each.kind === kind).map(({ start, end }) => sql.slice(start + 1, end))
    const names = written('named')
    const numbers = isSpliced ? [] : [...written('dollar'), ...written('numberedQuestion')].map(Number)
    const count = numbers.length > 0 ? new Set(numbers).size : written('question').length
    const mayBeArray = args instanceof Unknown || (!args.closed && args.keys.length === 0)
    if (mayBeArray && (names.length === 0 || numbers.length > 0))
      return Array.from({ length: count }, (_, index) => new Unknown(`argument ${index + 1}`))
    const values = new Map(names.map((name) => [name, lookUp(args, name)]))
    // Without its value, a name is left out. The binder then lists the keys that there are.
    if (args instanceof PartialObject && [...values.values()].includes(undefined)) {
      const present = [...values].filter(([name, value]) => value !== undefined && lookUp(args, name) !== undefined)
      const given = args.keys.filter((key) => args.get(key) !== undefined)
      return new Map([...present.filter(([name]) => name.includes('.')), ...given.map((key) => [key, null] as const)])
    }
    return values
  }
}

/** Binds a call. Throws the binder's own error if it is refused whatever its unknown values are, and else `NotKnown`. */
export function bindPartly(input: Input, settings: Settings): Sent {
  const trial = new Trial(input, settings)
  let first: ReturnType<Trial['bind']>
  try {
    first = trial.bind((text) => text)
  } catch (error) {
    const doubtful = trial.unknowns.find(({ kind }) => kind !== 'data')
    if (!(error instanceof BindError) || doubtful === undefined) throw error
    trial.bind((text, { kind }) => (kind === 'data' ? text : tag`NULL`))
    throw new NotKnown(doubtful)
  }
  const found = { written: trial.written, writes: [...trial.writes] }
  if (trial.unknowns.length === 0) return { ...found, sql: first.sql, values: first.args?.length ?? 0, holes: [] }

  const tokens = tokensOf(first.sql, settings.dialect)
  const lists = new Map(
    parseTemplate(first.sql, settings.dialect.syntax).placeholders.map(({ start, list }) => [start, list]),
  )
  const parameter = settings.dialect.bindType === 'dollar' ? 'dollar' : 'question'
  const holes: Hole[] = []
  const widths = new Map<Unknown, number>()
  const alone = new Set<Unknown>()
  let count = 0
  for (const [index, { kind, text, start }] of tokens.entries()) {
    if (kind !== parameter) continue
    const value = first.args?.[kind === 'dollar' ? Number(text.slice(1)) - 1 : count++]
    const unknown = trial.unknowns[Number(STAND_IN.exec(String(value))?.[1])]
    if (unknown === undefined) continue
    const list = lists.get(start)
    if (list?.size === 1) widths.set(unknown, list.width)
    else alone.add(unknown)
    const reach = reachAt(index, tokens)
    if (unknown.kind === 'fragment') holes.push({ unknown, reach: reach === 'columns' ? reach : 'clause' })
    else if (unknown.kind !== 'data') holes.push({ unknown, reach })
  }

  // What fills an `IN ( )` by itself is taken for a list.
  const { sql, args } = trial.bind((text, unknown) => {
    const width = alone.has(unknown) ? undefined : widths.get(unknown)
    return width === undefined ? text : [width === 1 ? text : Array(width).fill(text)]
  })
  return { ...found, sql, values: args?.length ?? 0, holes }
}
