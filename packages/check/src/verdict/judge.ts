import { type AnyShape, BindError, QueryError, type Queryer, RowbindError, sql as tag } from '@rowbind/core'
import { Handle, type Settings, sortable, sortKeysOf } from '@rowbind/core/internal'
import { NotKnown, PartialFragment } from '../partial/values.ts'
import { bindPartly, type Input, type Sent } from './binding.ts'
import type { Engine } from './engine.ts'
import { REACHES } from './holes.ts'
import { withNulls } from './nulls.ts'
import { type Rejection, rejectionOf } from './rejections.ts'
import { type Reads, resultProblems } from './result.ts'
import { markOf, occurrences, type Token, tokensOf } from './tokens.ts'
import { isError, type Problem, unchecked, type Verdict } from './verdict.ts'
import { type Bulk, bulkProblems, type Surroundings, statementProblems } from './writes.ts'

/** One call, as far as it is known. */
export interface Call extends Input {
  /** Left out where the rows are not read, or the destination is not known. */
  readonly reads?: Reads | undefined
  /** For a bulk write. The SQL then only names its table. */
  readonly bulk?: Bulk | undefined
  /** Its `onConflict.target`. */
  readonly target?: PartialFragment | undefined
  /** For a call of `page`: its order, if that is known. */
  readonly page?: { readonly order: unknown } | undefined
  /** The option `shape`. */
  readonly shape?: AnyShape | undefined
  /** Whether times may be stored as numbers. */
  readonly numericTimes?: boolean
}

const FIXES: Readonly<Partial<Record<Rejection['cause'], string>>> = {
  table: 'Correct the name, or check against a database that has all the migrations.',
  column: 'Correct the name, or add the column.',
  function: 'Correct the name or the arguments.',
  ambiguous: "Put its table's name before it.",
  types: 'Add a cast.',
  index: 'Add a unique index, or name the columns of one.',
}

const CODES: typeof FIXES = { ambiguous: 'ambiguous-column', syntax: 'syntax', index: 'conflict-key' }

const sentence = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/[.\s]*$/, '.')
    .replace(/\?\.$/, '?')

function withoutArguments({ sql }: Sent, tokens: readonly Token[]): Verdict {
  const first = tokens.find(({ kind }) => kind === 'question' || kind === 'dollar' || kind === 'named')
  const message = 'The statement has parameters, and the call gives no arguments. Pass them after the SQL.'
  return { problems: [{ severity: 'error', code: 'arguments', message, mark: markOf(first, sql) }] }
}

/** Whether the engine accepts the statement with the casts that numbers get. */
async function takesNumbers({ sql, values }: Sent, engine: Engine, { statements }: Settings): Promise<boolean> {
  const typed = statements.typings.apply({ sql, args: Array(values).fill(1), traits: statements.of(sql).traits })
  return typed.sql !== sql && !((await engine.describe(typed.sql)) instanceof QueryError)
}

async function rejected(
  error: QueryError,
  call: Call,
  sent: Sent,
  tokens: readonly Token[],
  engine: Engine,
  settings: Settings,
): Promise<Verdict> {
  const { cause, name = '', qualifier, token } = rejectionOf(error, engine.name ?? '', sent.sql, tokens)
  const says = sentence(error.message.replace(/; check the manual .*? to use near/s, ' near'))
  const isUnbound = token?.kind === 'question' || tokens.some(({ kind }) => kind === 'named')
  if (cause === 'syntax' && sent.values === 0 && isUnbound) return withoutArguments(sent, tokens)
  const aboutName = cause === 'table' || cause === 'column' || cause === 'ambiguous'
  const isData = settings.statements.of(sent.sql).traits.data
  // Whether a table exists already, for one, depends on what runs before.
  if (cause === 'circumstance' || (!isData && cause !== 'syntax') || (call.bulk && !aboutName))
    return unchecked(`the engine cannot describe it: ${says.slice(0, -1)}`)
  const at = token === undefined ? tokens.length : tokens.indexOf(token)
  const isNearParameter = (distance: number): boolean =>
    tokens
      .slice(Math.max(0, at - distance), at + distance + 1)
      .some(({ kind }) => kind === 'dollar' || kind === 'question')
  // PostgreSQL works out a parameter's type from what is around it, and a fragment there would bring its own.
  const mayBeMistyped = cause === 'types' && (isNearParameter(4) || /unknown|text|parameter/.test(error.message))
  const isAboutParameter = mayBeMistyped || (cause === 'syntax' && isNearParameter(1))
  const hole = sent.holes.find(({ reach }) =>
    aboutName || cause === 'index' ? reach === 'columns' : reach !== 'operand' || isAboutParameter,
  )
  if (hole !== undefined) throw new NotKnown(hole.unknown)
  if (mayBeMistyped && (await takesNumbers(sent, engine, settings)))
    return unchecked('the types of its parameters depend on their values')

  const nearest = cause === 'column' ? await engine.nearestColumn(name, tokens) : undefined
  const { hint } = error.cause as { hint?: string }
  const fix = nearest === undefined ? (hint ?? FIXES[cause] ?? 'Correct the SQL.') : `Did you mean "${nearest}"?`
  const isAbsent = cause === 'table' || cause === 'column' || cause === 'function'
  const problem: Problem = {
    severity: 'error',
    code: isAbsent ? `unknown-${cause}` : (CODES[cause] ?? 'rejected'),
    message: `The engine rejects the statement: ${says} ${sentence(fix)}`,
    mark: markOf(token, sent.sql),
    absent: isAbsent ? { kind: cause, name, qualifier } : undefined,
  }
  return { problems: [problem] }
}

async function judgeBulk(bulk: Bulk, target: PartialFragment | undefined, given: Surroundings): Promise<Verdict> {
  const { engine, settings } = given
  const problems = await bulkProblems(bulk, given)
  if (problems === undefined) return unchecked('the catalog does not show its table, which may be a view')
  if (target === undefined || problems.some(isError)) return { problems }
  if (engine.name === 'mysql') throw new BindError('MySQL takes no onConflict.target. Name the keys instead.')
  // Only the engine can tell whether an index fits the target.
  const table = tag.id(...bulk.table)
  const columns = tag.join(
    (await engine.catalog.table(bulk.table))?.columns
      .filter((each) => !each.isGenerated)
      .map(({ name }) => tag.id(name)) ?? [],
  )
  const sql = new PartialFragment(
    (complete) =>
      tag`INSERT INTO ${table} (${columns}) SELECT ${columns} FROM ${table} WHERE true ON CONFLICT ${complete(target)} DO NOTHING`,
  )
  const call = { sql, args: undefined, takesArguments: false }
  const verdict = await judgeSent(call, bindPartly(call, settings), engine, settings)
  return { ...verdict, problems: [...problems, ...verdict.problems] }
}

/** Throws what `page` would. An order that is not known may be any field that can be sorted by. */
function checkPaging(shape: AnyShape, order: unknown, settings: Settings): void {
  sortKeysOf(shape, order ?? [...sortable(shape, settings).keys()], undefined, settings)
}

async function judgeSent(call: Call, sent: Sent, engine: Engine, settings: Settings): Promise<Verdict> {
  const tokens = tokensOf(sent.sql, settings.dialect)
  const { data, verb, writes } = settings.statements.of(sent.sql).traits
  const cannotDescribe = unchecked(`the engine cannot describe ${data || verb === '' ? 'it' : verb} without running it`)
  if (
    tokens.some(
      ({ keyword }, index) => keyword === ';' && tokens[index + 1]?.keyword !== ';' && index < tokens.length - 1,
    )
  )
    return unchecked('it holds several statements')
  const answer = await engine.describe(sent.sql)
  if (answer instanceof QueryError) return rejected(answer, call, sent, tokens, engine, settings)
  if (answer === undefined || !data) return cannotDescribe
  if (sent.values === 0 && answer.parameters > 0) return withoutArguments(sent, tokens)

  const [widest] = sent.holes.toSorted((a, b) => REACHES.indexOf(b.reach) - REACHES.indexOf(a.reach))
  if (widest?.reach === 'columns' && call.reads !== undefined) throw new NotKnown(widest.unknown)
  const isPartial = widest?.reach === 'clause' || widest?.reach === 'columns'
  const reason = isPartial ? new NotKnown(widest.unknown).message : undefined
  const given = { engine, settings, numericTimes: call.numericTimes === true }
  const problems = writes && !isPartial ? await statementProblems(sent, call.shape, given) : []
  if (call.bulk !== undefined) return judgeBulk(call.bulk, call.target, given)
  if (call.reads === undefined) return { problems, unchecked: reason }
  if (answer.columns === undefined) return unchecked('the engine does not describe its columns')
  // What is not known may hold a RETURNING.
  if (isPartial && answer.columns.length === 0) return unchecked(reason as string)
  return {
    problems: [
      ...problems,
      ...(await resultProblems(call.reads, await withNulls(answer.columns, tokens, engine), sent, tokens, given)),
    ],
    unchecked: reason,
  }
}

function refused({ message }: RowbindError, code: string, sql: unknown): Verdict {
  const name = /:[\w.]*\w/.exec(message)?.[0]
  const isWritten = name !== undefined && typeof sql === 'string' && occurrences(name, sql).length > 0
  return { problems: [{ severity: 'error', code, message, mark: isWritten ? { text: name, earlier: 0 } : undefined }] }
}

/** Binds a call as `handle` would, has the engine describe it, and holds the answer against the destination. */
export async function judge(call: Call, handle: Queryer, engine: Engine): Promise<Verdict> {
  const { settings } = Handle.contextOf(handle)
  let sql: string | undefined
  try {
    if (call.page && call.reads) checkPaging(call.reads.destination as AnyShape, call.page.order, settings)
    const sent = bindPartly(call, settings)
    sql = sent.sql
    return { ...(await judgeSent(call, sent, engine, settings)), sql }
  } catch (error) {
    // A mapper's rule or a lazy shape may be what is not known, and the library then wraps the error.
    const cause = error instanceof RowbindError && error.cause instanceof NotKnown ? error.cause : error
    if (cause instanceof NotKnown) return { ...unchecked(cause.message), sql }
    if (error instanceof BindError) return refused(error, 'arguments', call.sql)
    if (error instanceof RowbindError && error.name === 'RowbindError') return refused(error, 'shape', undefined)
    throw error
  }
}
