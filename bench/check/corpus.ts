// The corpus as calls: each query with the tightest shape that the rows which it really gives will fit.
import { readFileSync } from 'node:fs'
import { type AnyShape, type DB, type Queryer, t } from 'rowbind'

/** A shape as data, so that it can be both built and written as source. */
export interface Outline {
  readonly kind: 'int' | 'number' | 'string' | 'boolean' | 'timestamp' | 'unknown' | 'struct' | 'many'
  readonly nullable?: boolean
  readonly fields?: Readonly<Record<string, Outline>>
}

export interface Query {
  readonly sql: string
  /** Left out for a statement that gives no rows. */
  readonly shape: Outline | undefined
}

type Row = readonly unknown[]

const ARGS = {
  id: 1,
  ids: [1, 2, 3],
  least: 5,
  country: 'USA',
  genre: 'Rock',
  pattern: 'A%',
  pairs: [
    [1, 1],
    [1, 2],
  ],
}
const argsFor = (sql: string): object => (/:[a-z]/.test(sql) ? ARGS : {})

/** MySQL's and SQLite's dumps spell `invoice_line` as InvoiceLine. */
export function spelled(sql: string, db: Queryer): string {
  const names =
    /\b(?:artist|album|track|genre|customer|employee|invoice|playlist|media_type|billing|reports_to|support_rep|(?:first|last)_name|(?:birth|hire)_date|unit_price)(?:_[a-z]+)*\b/g
  const pascal = (name: string): string => name.replace(/(?:^|_)(.)/g, (_, first: string) => first.toUpperCase())
  return db.driverName === 'pg'
    ? sql
    : sql.replace(names, (name, at: number) => (sql[at - 1] === ':' ? name : pascal(name)))
}

function scalarOf(values: readonly unknown[]): Outline {
  const given = values.filter((value) => value !== null)
  const [first] = given
  const isNumeric = given.every(
    (value) => /^-?\d{1,9}(\.\d+)?(e-\d+)?$/.test(String(value)) && !/^0\d/.test(String(value)),
  )
  const number = given.every((value) => /^-?\d+$/.test(String(value))) ? 'int' : 'number'
  const other = first instanceof Date ? 'timestamp' : typeof first === 'boolean' ? 'boolean' : 'string'
  return { kind: first === undefined ? 'unknown' : isNumeric ? number : other, nullable: given.length < values.length }
}

function outlineOf(names: readonly string[], rows: readonly Row[]): Outline {
  const fields: Record<string, Outline> = {}
  for (const [index, name] of names.entries()) {
    const [prefix = '', inner] = name.split('__')
    if (inner === undefined) fields[name] = scalarOf(rows.map((row) => row[index]))
    if (inner === undefined || prefix in fields) continue
    const own = [...names.keys()].filter((at) => names[at]?.startsWith(`${prefix}__`))
    const present = rows.map((row) => own.map((at) => row[at])).filter((row) => row.some((value) => value !== null))
    const struct = outlineOf(
      own.map((at) => names[at]?.slice(prefix.length + 2) ?? ''),
      present,
    )
    fields[prefix] = prefix.endsWith('s')
      ? { ...struct, kind: 'many' }
      : { ...struct, nullable: present.length < rows.length }
  }
  return { kind: 'struct', fields }
}

function shapeOf({ kind, nullable, fields = {} }: Outline): AnyShape {
  const struct = (): AnyShape =>
    t.struct(Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, shapeOf(field)])))
  const shape = kind === 'many' ? t.many(struct()) : kind === 'struct' ? struct() : t[kind]()
  return nullable ? shape.nullable() : shape
}

function sourceOf({ kind, nullable, fields = {} }: Outline): string {
  const struct = `t.struct({ ${Object.entries(fields).map(([key, field]) => `${JSON.stringify(key)}: ${sourceOf(field)}`)} })`
  return `${kind === 'many' ? `t.many(${struct})` : kind === 'struct' ? struct : `t.${kind}()`}${nullable ? '.nullable()' : ''}`
}

async function undone<T>(db: DB, work: (tx: Queryer) => Promise<T>): Promise<T> {
  await using tx = await db.begin()
  return await work(tx)
}

/** Runs a call, and takes back what it writes. Gives the number of results, or the error. */
export function run({ sql, shape }: Query, db: DB): Promise<number | Error> {
  const call = async (tx: Queryer): Promise<number> =>
    shape === undefined
      ? tx.exec(sql, argsFor(sql)).then(() => 1)
      : (await tx.select(shapeOf(shape), sql, argsFor(sql))).length
  return undone(db, call).catch((error: Error) => error)
}

/** The line of a program's first call. Each call has one line. */
export const FIRST_LINE = 4

export function programOf(queries: readonly Query[]): string {
  const calls = queries.map(({ sql, shape }) => {
    const args = `{ ${[...new Set(sql.match(/(?<=[ (]:)[a-z]+/g))]} }`
    return `  await db.${shape === undefined ? 'exec(' : `select(${sourceOf(shape)}, `}${JSON.stringify(sql)}, ${args})`
  })
  const head = [
    `import { type DB, t } from 'rowbind'`,
    `type Args = { id: number; ids: number[]; least: number; country: string; genre: string; pattern: string; pairs: number[][] }`,
    `export async function all(db: DB, { ${Object.keys(ARGS)} }: Args) {`,
  ]
  return [...head, ...calls, '}'].join('\n')
}

/** `engine` is `pg`, `sqlite`, `mariadb` or `mysql`. */
export async function loadCorpus(db: DB, engine: string): Promise<Query[]> {
  const queries: Query[] = []
  for (const line of readFileSync(new URL('corpus.sql', import.meta.url), 'utf8').split('\n')) {
    const [, engines, text = ''] = /^(?:\[(.*?)\] )?(.*)/.exec(line) ?? []
    if (text === '' || text.startsWith('--') || engines?.split(',').includes(engine) === false) continue
    const sql = spelled(text, db)
    const shape = await undone(db, async (tx) => {
      const stream = tx.stream(t.slice(), sql, argsFor(sql))
      const names = await stream.columns()
      const rows: Row[] = []
      for await (const row of stream) rows.push(row)
      return names.length === 0 ? undefined : outlineOf(names, rows)
    }).catch((cause) => Promise.reject(new Error(`The corpus has a query that does not run: ${sql}`, { cause })))
    queries.push({ sql, shape })
  }
  return queries
}
