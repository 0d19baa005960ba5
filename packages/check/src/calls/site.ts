// Sorts out the arguments of one call on a handle, as the handle itself does at run time.
import { type Destination, t } from '@rowbind/core'
import { isShape } from '@rowbind/mapper/internal'
import type { CallExpression, Node } from 'oxc-parser'
import { attempt, known, partial } from '../evaluation/known.ts'
import { type Context, type HandleFacts, HandleValue, Members, type Reading } from '../evaluation/model.ts'
import { readsAsSql } from '../partial/statements.ts'
import { NotKnown, PartialFragment, PartialObject, Unknown } from '../partial/values.ts'
import { isForeign } from '../source/foreign.ts'
import type { Module } from '../source/module.ts'
import { ancestorsOf, keyOf, withWrappers } from '../source/syntax.ts'
import { engineOf } from '../verdict/drivers.ts'
import type { Call } from '../verdict/judge.ts'
import { bulkCall } from './bulk.ts'
import { type Ownership, ownershipOf } from './ownership.ts'

/** A call in the source that may be one on a handle. */
export interface Site {
  readonly module: Module
  readonly node: CallExpression
}

/** What one reading makes of a site. */
export interface SiteReading {
  readonly handle: HandleFacts
  /** Left out if there is nothing to ask the engine. */
  readonly call?: Call | undefined
  /** Why the call, or the reading of its rows, cannot be judged. */
  readonly unchecked?: string | undefined
  /** Whether it is sent to another engine than the one that is checked against. */
  readonly isElsewhere?: boolean
  /** Where its SQL is written. */
  readonly source?: { readonly node: Node; readonly context: Context } | undefined
}

const READERS = new Set(['get', 'getOrNull', 'select', 'stream', 'namedSelect', 'page'])
const UNJUDGED: Readonly<Record<string, string>> = {
  execScript: 'a script is not checked',
  execFile: 'a script is not checked',
  selectMultiple: 'the engine does not describe several result sets',
}
const METHODS = new Set([
  ...READERS,
  'exec',
  'namedExec',
  'bulkInsert',
  'bulkUpdate',
  'prepare',
  ...Object.keys(UNJUDGED),
])

/** Whether a call may be one of a method that it does not name: `db[method](…)`, or `db.get.call(…)`. */
function isIndirect({ callee }: CallExpression): boolean {
  if (callee.type !== 'MemberExpression') return false
  const key = keyOf(callee)
  return key === undefined || ((key === 'call' || key === 'apply') && METHODS.has(keyOf(callee.object) ?? ''))
}

/** The calls of our methods' names. A plain function of such a name may be a method that was bound. */
export function sitesIn(module: Module): Site[] {
  return module.calls.flatMap((node) =>
    node.type === 'CallExpression' && (METHODS.has(keyOf(node.callee) ?? '') || isIndirect(node))
      ? [{ module, node }]
      : [],
  )
}

const isSql = (value: unknown): value is string | PartialFragment =>
  typeof value === 'string' || value instanceof PartialFragment

function notKnown(what: string, value: unknown, node: Node | undefined, module: Module): string {
  const unknown = value instanceof Unknown ? value : new Unknown(node === undefined ? 'undefined' : module.textOf(node))
  return `${what}: ${new NotKnown(unknown).message}`
}

/** Whether the call stands in a branch that tests `driverName`, and that this engine does not take. */
function isForAnotherEngine({ module, node }: Site, reading: Reading): boolean {
  const within = (part: Node | null): boolean => part !== null && part.start <= node.start && node.end <= part.end
  for (const outer of ancestorsOf(node)) {
    if (outer.type === 'SwitchCase' && outer.test !== null && outer.parent?.type === 'SwitchStatement') {
      const isOnDriver = module.textOf(outer.parent.discriminant).includes('driverName')
      if (isOnDriver && reading.evaluate(outer.test, { module }) !== reading.driverName) return true
    }
    if (outer.type !== 'IfStatement' && outer.type !== 'ConditionalExpression') continue
    if (within(outer.test) || !module.textOf(outer.test).includes('driverName')) continue
    if (reading.holds(reading.evaluate(outer.test, { module })) !== within(outer.consequent)) return true
  }
  return false
}

/** Only an object that is written in the call is sure to lack a name, and only where names are found in the usual way. */
function argumentsOf(value: unknown, node: Node | undefined, isUsual: boolean, reading: Reading): unknown {
  const args = partial(value, reading)
  if (!(args instanceof PartialObject) || !args.closed) return args
  const isLiteral = node !== undefined && /Object|TSAs|TSSatisfies/.test(withWrappers(node).type)
  return isLiteral && isUsual ? args : new PartialObject(args.keys, false, args.get)
}

function bulkWrite(
  [table, shape, , options]: readonly unknown[],
  { module, node }: Site,
  reading: Reading,
): Omit<SiteReading, 'handle'> {
  const name = attempt(() => known(table, reading, ''), module.textOf(node.arguments[0] ?? node))
  if (name instanceof Unknown) return { unchecked: notKnown('the table', name, undefined, module) }
  if (!isShape(shape)) return { unchecked: notKnown('the shape', shape, node.arguments[1], module) }
  const { call, unknown } = bulkCall(keyOf(node.callee) as string, name, shape, options, reading)
  return { call, unchecked: unknown && notKnown('the keys', unknown, undefined, module) }
}

function statementCall(
  method: string,
  handle: HandleFacts,
  values: unknown[],
  site: Site,
  reading: Reading,
  hasMappers: boolean,
): Omit<SiteReading, 'handle'> {
  const { module } = site
  const { prepared } = handle
  const nodes: (Node | undefined)[] = [...site.node.arguments]
  const [first, second] = values
  // A destination that is not known may be a validator. After one, SQL or arguments follow.
  const mayBeDestination =
    first instanceof Unknown &&
    first.kind !== 'data' &&
    first.kind !== 'fragment' &&
    (prepared !== undefined || isSql(second) || readsAsSql(second))
  const hasDestination = READERS.has(method) && (isShape(first) || mayBeDestination)
  const [destination, destinationNode] = hasDestination ? [values.shift(), nodes.shift()] : [t.map(), undefined]
  const [sql, sqlNode] = prepared === undefined ? [values.shift(), nodes.shift()] : [prepared.sql, prepared.node]
  if (!isSql(sql)) return { unchecked: notKnown('the SQL', sql, prepared ? undefined : sqlNode, module) }

  const isBatch = method.startsWith('named')
  const takesArguments = isBatch || method === 'prepare' || prepared !== undefined
  if (typeof sql !== 'string' && !takesArguments) values.unshift(undefined)
  // The options of a page are its last argument, and are never left out.
  else if (method === 'page' && values.length === 1) values.unshift(undefined)
  const [given, options] = values
  const lacks = (key: string): boolean =>
    options === undefined || (options instanceof Members && options.closed && !options.keys.includes(key))
  const areOpen =
    method === 'prepare' ||
    (hasDestination && !isShape(destination) && prepared !== undefined) ||
    (isBatch && !(given instanceof Members))
  const args = areOpen
    ? isBatch
      ? new PartialObject(['an item'], false, (key) => new Unknown(key, 'data'))
      : new Unknown('the arguments')
    : argumentsOf(given, nodes[0], lacks('shape') && !hasMappers, reading)

  const shape = reading.member(options, 'shape', 'shape')
  const order =
    method === 'page'
      ? attempt(() => known(reading.member(values.at(-1), 'order', 'order'), reading, ''), '')
      : undefined
  const page = method === 'page' ? { order: order instanceof Unknown ? undefined : order } : undefined
  const as = method === 'get' ? 'one' : method === 'stream' && lacks('grouped') ? 'stream' : 'list'
  const reads =
    READERS.has(method) && isShape(destination) ? ({ destination: destination as Destination, as } as const) : undefined
  const context = prepared === undefined ? { module } : prepared.context
  return {
    call: { sql, args, takesArguments, reads, page, shape: isShape(shape) ? shape : undefined },
    unchecked: isShape(destination) ? undefined : notKnown('the shape', destination, destinationNode, module),
    source: sqlNode && context && { node: sqlNode, context },
  }
}

/** Whose a call is. Gives `undefined` if it is no call on a handle. */
export function claimOf(
  { module, node }: Site,
  reading: Reading,
): { handle: HandleFacts; ownership: Ownership } | undefined {
  const object = node.callee.type === 'MemberExpression' ? node.callee.object : node.callee
  const owner = object === node.callee ? undefined : reading.evaluate(object, { module })
  if (isIndirect(node) && !(owner instanceof HandleValue)) {
    const given = node.arguments.flatMap((each) => reading.evaluate(each, { module }))
    return given.some(readsAsSql) ? { handle: {}, ownership: 'shared' } : undefined
  }
  if (owner instanceof HandleValue && !owner.facts.isUntraced) return { handle: owner.facts, ownership: 'ours' }
  const method = keyOf(node.callee) as string
  const values = node.arguments.slice(0, 2).map((each) => reading.evaluate(each, { module }))
  if (owner instanceof HandleValue) return isShape(values[0]) ? { handle: owner.facts, ownership: 'ours' } : undefined
  const ownership = ownershipOf(method, values, module.textOf(object), READERS.has(method))
  // A Map may have shapes for its keys.
  const isSure = ownership === 'ours' && values.length > 1
  return ownership === undefined || (!isSure && isForeign(object, module, reading.project))
    ? undefined
    : { handle: {}, ownership }
}

/** Reads a call on a handle. `hasMappers` says whether the program makes any. */
export function readSite(site: Site, handle: HandleFacts, reading: Reading, hasMappers: boolean): SiteReading {
  const { module, node } = site
  const method = keyOf(node.callee) as string
  const { driverName = reading.driverName } = handle
  if (engineOf(driverName) !== engineOf(reading.driverName))
    return { handle, isElsewhere: true, unchecked: `its handle is one of ${driverName}, and the database is not` }
  if (isForAnotherEngine(site, reading))
    return { handle, isElsewhere: true, unchecked: 'it runs only on another engine' }
  if (isIndirect(node)) return { handle, unchecked: 'it does not call its method by name' }
  if (Object.hasOwn(UNJUDGED, method)) return { handle, unchecked: UNJUDGED[method] }
  const spread = node.arguments.find(({ type }) => type === 'SpreadElement')
  if (spread !== undefined) return { handle, unchecked: notKnown('the arguments', undefined, spread, module) }
  const values = node.arguments.map((each) => reading.evaluate(each, { module }))
  return {
    handle,
    ...(method.startsWith('bulk')
      ? bulkWrite(values, site, reading)
      : statementCall(method, handle, values, site, reading, hasMappers)),
  }
}
