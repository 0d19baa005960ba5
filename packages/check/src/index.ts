import {
  type Args,
  type Description,
  type Destination,
  type Fragment,
  QueryError,
  type Queryer,
  RowbindError,
} from '@rowbind/core'
import { Handle, type Settings, targetOf } from '@rowbind/core/internal'
import { NotKnown, Unknown } from './partial/values.ts'
import { bindPartly, type Input } from './verdict/binding.ts'
import { Engine } from './verdict/engine.ts'
import { judge } from './verdict/judge.ts'
import { withNulls } from './verdict/nulls.ts'
import { tokensOf } from './verdict/tokens.ts'
import type { Finding } from './verdict/verdict.ts'

export type { DescribedColumn, Description } from '@rowbind/core'
export type { Finding }

/** What `check` found. It has the form of `rowbind check --json`, for one call and with no places in files. */
export interface CheckResult {
  /** 1, or 0 if the call could not be judged. */
  readonly checked: number
  /** Why it could not. */
  readonly unchecked: readonly { readonly reason: string }[]
  /** Empty if nothing is wrong. */
  readonly findings: readonly Finding[]
}

/** Arguments that are left out are taken to be right. */
const inputOf = (sql: string | Fragment, args: Args | undefined): Input => ({
  sql,
  args: args ?? new Unknown('the arguments', 'data'),
  takesArguments: args !== undefined && typeof sql !== 'string',
})

function bound(sql: string | Fragment, settings: Settings): string {
  try {
    return bindPartly(inputOf(sql, undefined), settings).sql
  } catch (error) {
    if (!(error instanceof NotKnown)) throw error
    throw new RowbindError(`${error.unknown.quoted} stands where only a fragment can. Write its SQL in that place.`)
  }
}

/**
 * Asks the engine what a statement would give, without running it. Rejects with a `QueryError` if the engine rejects it.
 *
 * @example
 * ```ts
 * import { describe } from 'rowbind/check'
 *
 * const { columns } = await describe(db, 'SELECT id, name FROM author WHERE id IN (:ids)')
 * console.log(columns?.map(({ name, type, nullable }) => [name, type?.name, nullable]))
 * ```
 */
export async function describe(db: Queryer, sql: string | Fragment): Promise<Description> {
  const { settings } = Handle.contextOf(db)
  const engine = new Engine(db)
  const written = typeof sql === 'string' ? tokensOf(sql, settings.dialect) : []
  // With no arguments, a `?` is an operator to PostgreSQL.
  const mayBeOperator = engine.name === 'postgres' && written.some(({ kind }) => kind === 'question')
  const isSentAsItIs = mayBeOperator && !((await engine.describe(sql as string)) instanceof QueryError)
  const sent = isSentAsItIs ? (sql as string) : bound(sql, settings)
  const answer = await engine.describe(sent)
  if (answer instanceof QueryError) throw answer
  if (answer !== undefined)
    return {
      ...answer,
      columns: answer.columns && (await withNulls(answer.columns, tokensOf(sent, settings.dialect), engine)),
    }
  throw new RowbindError(`This handle of ${db.driverName} cannot describe the statement without running it.`)
}

/**
 * Checks a call against the schema, without running it. For a statement whose rows are not read, `dest` is `null`.
 *
 * @example
 * ```ts
 * import { t } from 'rowbind'
 * import { check } from 'rowbind/check'
 *
 * const { findings } = await check(db, t.struct({ id: t.int() }), 'SELECT id FROM author WHERE name = :name')
 * for (const { severity, message } of findings) console.log(severity, message)
 * ```
 */
export async function check(
  db: Queryer,
  dest: Destination | null | undefined,
  sql: string | Fragment,
  args?: Args,
): Promise<CheckResult> {
  const { timeFormat } = Handle.contextOf(db).settings
  const numericTimes = timeFormat === 'seconds' || timeFormat === 'milliseconds'
  const reads =
    dest === null || dest === undefined ? undefined : { destination: targetOf(dest).destination, as: 'list' as const }
  const { problems, unchecked } = await judge({ ...inputOf(sql, args), reads, numericTimes }, db, new Engine(db))
  return {
    checked: unchecked === undefined ? 1 : 0,
    unchecked: unchecked === undefined ? [] : [{ reason: unchecked }],
    findings: problems.map(({ severity, code, message }) => ({ severity, code, message })),
  }
}
