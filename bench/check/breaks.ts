// Breaks the corpus in one way at a time, and holds what the check says against what then happens at run time.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as parser from 'oxc-parser'
import { type DB, ScanError } from 'rowbind'
import { checkParts } from '../../packages/check/src/calls/program.ts'
import type { LocatedFinding } from '../../packages/check/src/calls/report.ts'
import { Project } from '../../packages/check/src/source/project.ts'
import { FIRST_LINE, programOf, type Query, run, spelled } from './corpus.ts'

/** Of the calls that a kind of break makes fail, how many were flagged. */
export interface Tally {
  failing: number
  flagged: number
  /** The calls that failed and were not flagged. */
  readonly missed: string[]
  /** The calls that got an error, and gave results. */
  readonly falseErrors: string[]
}

/** The columns that are broken, each with the kind of its type. */
export const COLUMNS = {
  'album.title': 'text',
  'track.milliseconds': 'integer',
  'invoice.invoice_date': 'time',
  'artist.name': 'text',
  'track.name': 'text',
  'track.unit_price': 'decimal',
  'genre.name': 'text',
  'media_type.name': 'text',
  'playlist.name': 'text',
  'customer.last_name': 'text',
  'customer.country': 'text',
  'customer.email': 'text',
  'employee.last_name': 'text',
  'invoice.total': 'decimal',
  'invoice_line.quantity': 'integer',
} as const

export const newTally = (): Tally => ({ failing: 0, flagged: 0, missed: [], falseErrors: [] })

/** The findings for each query, from checking them as a program. A call that is left unchecked has none. */
export async function findingsFor(
  queries: readonly Query[],
  db: DB,
): Promise<{ findings: LocatedFinding[][]; unchecked: number }> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'rowbind-corpus-')))
  try {
    writeFileSync(join(folder, 'all.ts'), programOf(queries))
    const project = new Project(parser)
    const report = await checkParts([{ modules: [project.load(join(folder, 'all.ts'))], db }], project, () => {})
    const findings = queries.map((_, index) => report.findings.filter(({ at }) => at.line === FIRST_LINE + index))
    return { findings, unchecked: queries.length - report.checked }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** Runs and checks some calls. One that warned before is flagged only by an error or by a new warning. */
export async function compare(
  queries: readonly Query[],
  db: DB,
  tally: Tally,
  before: readonly LocatedFinding[][] = [],
): Promise<Tally> {
  const { findings } = await findingsFor(queries, db)
  for (const [index, query] of queries.entries()) {
    const outcome = await run(query, db)
    const found = findings[index] ?? []
    const error = found.find(({ severity }) => severity === 'error')
    if (typeof outcome === 'number') {
      if (error !== undefined && outcome > 0) tally.falseErrors.push(`${query.sql}: ${error.message}`)
      continue
    }
    tally.failing++
    if (error !== undefined || found.some(({ message }) => !before[index]?.some((old) => old.message === message)))
      tally.flagged++
    else tally.missed.push(`${query.sql}: ${outcome.message}`)
  }
  return tally
}

export function addField(queries: readonly Query[], db: DB): Promise<Tally> {
  const reading = queries.flatMap(({ sql, shape }) => (shape === undefined ? [] : [{ sql, shape }]))
  const added = reading.map(
    ({ sql, shape }): Query => ({ sql, shape: { ...shape, fields: { ...shape.fields, added: { kind: 'int' } } } }),
  )
  return compare(added, db, newTally())
}

/**
 * Makes each inner join in turn an outer one. It is a break if the call fails when that join matches nothing. It counts
 * as flagged only by a warning about the column that failed, and only if that column had none before.
 */
export async function makeJoinsOuter(queries: readonly Query[], db: DB): Promise<Tally> {
  const tally = newTally()
  const broken = queries.flatMap((query) =>
    [...query.sql.matchAll(/(?<!LEFT|RIGHT|FULL|CROSS|NATURAL|INNER) JOIN (.*?) ON /g)].map(
      ({ 0: join, 1: table, index }) => {
        const withCondition = (condition: string): Query => ({
          ...query,
          sql: `${query.sql.slice(0, index)} LEFT JOIN ${table} ON ${condition}${query.sql.slice(index + join.length)}`,
        })
        return { query, outer: withCondition(''), unmatched: withCondition('1 = 0 AND ') }
      },
    ),
  )
  const before = await findingsFor(
    broken.map(({ query }) => query),
    db,
  )
  const after = await findingsFor(
    broken.map(({ outer }) => outer),
    db,
  )
  for (const [index, { outer, unmatched }] of broken.entries()) {
    const error = after.findings[index]?.find(({ severity }) => severity === 'error')
    if (error !== undefined && typeof (await run(outer, db)) === 'number')
      tally.falseErrors.push(`${outer.sql}: ${error.message}`)
    const outcome = await run(unmatched, db)
    if (!(outcome instanceof ScanError)) continue
    const warns = (findings: LocatedFinding[] = []): boolean =>
      findings.some(({ message }) => message.includes(`"${outcome.column}"`))
    if (warns(before.findings[index])) continue
    tally.failing++
    if (warns(after.findings[index])) tally.flagged++
    else tally.missed.push(`${outer.sql}: ${outcome.message}`)
  }
  return tally
}

/** Renames, drops and retypes a column in turn, and then puts it back, though last in its table and open to NULL. */
export async function breakColumn(
  name: keyof typeof COLUMNS,
  queries: readonly Query[],
  db: DB,
  tallies: Readonly<Record<'renamed' | 'dropped' | 'retyped', Tally>>,
): Promise<void> {
  const isPg = db.driverName === 'pg'
  const [table, column, key] = spelled(`${name}.${name.split('.')[0]}_id`, db).split('.')
  const [type, other, value] = {
    text: ['VARCHAR(200)', isPg ? 'BYTEA' : 'BLOB', isPg ? `'ab'` : `X'6162'`],
    integer: ['INT', 'DATE', `'2020-01-02'`],
    decimal: ['DECIMAL(10, 2)', 'DATE', `'2020-01-02'`],
    time: [isPg ? 'TIMESTAMP' : 'DATETIME', 'INT', '7'],
  }[COLUMNS[name]]
  const affected = queries.filter(({ sql }) => new RegExp(`\\b${table}\\b`).test(sql))
  const { findings: before } = await findingsFor(affected, db)
  const alter = (change: string): string => `ALTER TABLE ${table} ${change};`

  await db.execScript(`CREATE TABLE saved (id INT PRIMARY KEY, v ${type}); INSERT INTO saved SELECT ${key}, ${column} FROM ${table};
    ${alter(`RENAME COLUMN ${column} TO renamed`)}`)
  await compare(affected, db, tallies.renamed, before)
  await db.execScript(alter('DROP COLUMN renamed'))
  await compare(affected, db, tallies.dropped, before)
  await db.execScript(
    alter(`ADD COLUMN ${column} ${other} NOT NULL DEFAULT ${db.driverName === 'mysql2' ? `(${value})` : value}`),
  )
  await compare(affected, db, tallies.retyped, before)
  await db.execScript(`${alter(`DROP COLUMN ${column}`)} ${alter(`ADD COLUMN ${column} ${type}`)}
    UPDATE ${table} SET ${column} = (SELECT v FROM saved WHERE id = ${key}); DROP TABLE saved`)
}
