import { type AnyShape, Mapper, RowbindError } from '@rowbind/mapper'
import { isPlainObject } from '@rowbind/mapper/internal'
import type { TransactionMode } from '../adapter/adapter.ts'
import type { BatchControl } from '../batches/batch.ts'
import type { OnConflict, UpdateFields } from '../batches/upsert.ts'
import { isFragment } from '../binding/fragment.ts'
import type { QueryEvent } from '../connections/observe.ts'
import type { AbortOptions } from '../connections/watch.ts'
import type { OrderOptions } from '../fragments/order.ts'

/** The options of `wrap`, `connect` and `with`. */
export interface HandleOptions {
  /** The rule that pairs columns and parameters with fields. */
  readonly mapper?: Mapper | undefined
  /** The zone of every time that has none, read or written. Default: what the driver uses; UTC on SQLite. */
  readonly timezone?: 'utc' | 'local' | undefined
  /** Of `wrap` and `connect` only. `'driver'` uses nothing but the driver's documented interface. Default: `'auto'`. */
  readonly route?: 'auto' | 'driver' | undefined
  /** `false` turns the statement cache off. */
  readonly prepare?: boolean | undefined
  /** Lets plain reads share a connection when the pool has none free. A slow one then delays those behind it. */
  readonly pipeline?: boolean | undefined
  /** Inside `transaction(fn)`, makes calls on this `DB`, its views and its Kysely part of the transaction. */
  readonly ambient?: boolean | undefined
  /** PostgreSQL: settings that hold for each call or transaction, and for nothing after it. A view adds to its handle's. */
  readonly settings?: Readonly<Record<string, string>> | undefined
  /** `'error'` refuses an empty list in `IN ( )`. Default: `'allow'`. */
  readonly emptyList?: 'allow' | 'error' | undefined
  /** The longest wait for a connection. Default: 30,000. */
  readonly acquireTimeoutMs?: number | undefined
  /** Called when each statement has ended. What it throws is ignored. */
  readonly onQuery?: ((event: QueryEvent) => void) | undefined
  /** Converts an instance that has no SQL form, such as a `Decimal` or a `URL`. It declines by giving `undefined`. */
  readonly encode?: ((value: unknown) => unknown) | undefined
  /** SQLite: how a `Date` is written. Default: `'text'`. Other engines ignore it. */
  readonly timeFormat?: 'text' | 'iso' | 'seconds' | 'milliseconds' | undefined
  /** SQLite: when transactions take their lock. Default: `'deferred'`. Other engines ignore it. */
  readonly lock?: TransactionMode['lock']
}

/** `HandleOptions`, from which the compiler learns whether there is a `mapper`. */
export type Mapped<M> = HandleOptions & { readonly mapper?: M | undefined }

/** The options of a call that runs a statement. */
export interface CallOptions extends AbortOptions {
  /** Binds the object through this struct's column names and encoders. */
  readonly shape?: AnyShape | undefined
}

/** The options of `get` and `getOrNull`. */
export interface GetOptions extends CallOptions {
  /** Refuses a second result with a `TooManyRowsError`. */
  readonly exactlyOne?: boolean | undefined
}

/** The options of `stream`. */
export interface StreamOptions extends CallOptions {
  /** Your word that the rows of each result are adjacent. A destination with `t.many` needs it. */
  readonly grouped?: boolean | undefined
}

/** The options of `bulkInsert`. */
export interface BulkOptions<Field extends string = string> extends AbortOptions, BatchControl {
  /** Makes it an upsert: says what to do about an item whose row exists. */
  readonly onConflict?: OnConflict<Field> | undefined
  /** `false` uses `INSERT` in place of `COPY`, for a proxy that has none. */
  readonly copy?: boolean | undefined
}

/** The options of `bulkUpdate`. */
export interface BulkUpdateOptions<Field extends string = string>
  extends AbortOptions,
    BatchControl,
    UpdateFields<Field> {}

/** The options of `page`. */
export interface PageOptions<Order = unknown> extends CallOptions, OrderOptions {
  /** As in `sql.orderBy`. The `.key()` fields break ties, in the direction of its last field. */
  readonly order: Order
  /** The most items in the page. */
  readonly limit: number
  /** The `next` of the page before. It may be untrusted text. Left out or `null`, it is the first page. */
  readonly after?: string | null | undefined
}

/** The options of `namedExec` and `namedSelect`. */
export interface BatchOptions extends CallOptions, BatchControl {
  /** Lets a `VALUES` list that is not an `INSERT`'s be cut at the engine's limit. */
  readonly split?: boolean | undefined
}

/** The options of `execFile`. */
export interface FileOptions extends AbortOptions {
  /** The file's encoding, as `TextDecoder` names it. Default: UTF-8, or UTF-16 where the first bytes show that. */
  readonly encoding?: string | undefined
}

/** The options of `begin`. `signal` and `timeoutMs` cover the whole transaction, and roll it back. */
export interface BeginOptions extends AbortOptions, TransactionMode {
  /** PostgreSQL: settings that hold until it ends, on top of the handle's. */
  readonly settings?: Readonly<Record<string, string>> | undefined
}

/** The options of `release`. */
export interface ReleaseOptions {
  /** Closes the connection, so that its settings and locks reach nobody. */
  readonly discard?: boolean | undefined
}

/** The options of `transaction`. */
export interface TransactionOptions extends BeginOptions {
  /** How often to run the outermost function again after a serialization failure, a deadlock or a busy database. */
  readonly retry?: number | undefined
  /**
   * On a pool: for how long to run the outermost function again, once its connection is lost or its server has become
   * read-only. A transaction that may have committed never runs again.
   */
  readonly failoverMs?: number | undefined
}

/** The options of every kind of call. One object may serve several. */
export interface AnyCallOptions extends GetOptions, StreamOptions, BatchOptions, FileOptions {}

/** What an option must be, in words, and the test for it. */
type Rule = readonly [expected: string, test: (value: never) => boolean]

const oneOf = (...values: string[]): Rule => [
  values.map((value) => `'${value}'`).join(' or '),
  (value) => values.includes(value),
]
const boolean: Rule = ['true or false', (value) => typeof value === 'boolean']
const callback: Rule = ['a function', (value) => typeof value === 'function']
const duration: Rule = ['a number of milliseconds, 0 or more', (value) => typeof value === 'number' && value >= 0]

const settings: Rule = ['an object of names and texts', (value) => typeof value === 'object']
const lock = oneOf('deferred', 'immediate', 'exclusive')

const ABORT: Record<keyof AbortOptions, Rule> = {
  signal: [
    `an AbortSignal, such as a controller's .signal`,
    (value: AbortSignal) => typeof value?.addEventListener === 'function',
  ],
  timeoutMs: duration,
}

export const HANDLE_RULES: Record<keyof HandleOptions, Rule> = {
  mapper: ['a Mapper', (value: unknown) => value instanceof Mapper],
  timezone: oneOf('utc', 'local'),
  route: oneOf('auto', 'driver'),
  prepare: boolean,
  pipeline: boolean,
  ambient: boolean,
  settings,
  emptyList: oneOf('allow', 'error'),
  acquireTimeoutMs: duration,
  onQuery: callback,
  encode: callback,
  lock,
  timeFormat: oneOf('text', 'iso', 'seconds', 'milliseconds'),
}

export const CALL_RULES: Record<keyof AnyCallOptions, Rule> = {
  ...ABORT,
  shape: ['a t.struct', (value) => typeof value === 'object' && value !== null],
  exactlyOne: boolean,
  grouped: boolean,
  atomic: boolean,
  split: boolean,
  onProgress: callback,
  encoding: ['a string', (value) => typeof value === 'string'],
}

const isFieldList = (list: unknown): boolean =>
  list === undefined || (Array.isArray(list) && list.every((name) => typeof name === 'string'))

export const BULK_RULES: Record<keyof (AnyCallOptions & BulkOptions), Rule> = {
  ...CALL_RULES,
  copy: boolean,
  onConflict: [
    `an object with no more than keys and update, each an array of fields, as in { update: ['name'] }, and target, a fragment`,
    (value: unknown) =>
      isPlainObject(value) &&
      Object.entries(value).every(([key, given]) =>
        key === 'target'
          ? given === undefined || isFragment(given)
          : ['keys', 'update'].includes(key) && isFieldList(given),
      ),
  ],
}

const fields: Rule = ['an array of fields', isFieldList]

export const UPDATE_RULES: Record<keyof BulkUpdateOptions, Rule> = {
  ...ABORT,
  atomic: boolean,
  onProgress: callback,
  keys: fields,
  update: fields,
}

/** For what often comes from a URL. It is checked where it is used, and refused with a `BindError`. */
const untrusted: Rule = ['anything', () => true]

export const PAGE_RULES: Record<keyof PageOptions, Rule> = {
  ...ABORT,
  shape: CALL_RULES.shape,
  order: untrusted,
  limit: untrusted,
  after: untrusted,
  nulls: untrusted,
}

export const BEGIN_RULES: Record<keyof BeginOptions, Rule> = {
  ...ABORT,
  isolation: oneOf('read uncommitted', 'read committed', 'repeatable read', 'serializable'),
  readOnly: boolean,
  settings,
  lock,
}

export const RELEASE_RULES: Record<keyof ReleaseOptions, Rule> = { discard: boolean }

export const TRANSACTION_RULES: Record<keyof TransactionOptions, Rule> = {
  ...BEGIN_RULES,
  retry: ['a whole number, 0 or more', (value) => Number.isInteger(value) && value >= 0],
  failoverMs: duration,
}

/** Refuses an unknown or ill-typed option, which would otherwise be ignored without a word. */
export function checkOptions(options: object | undefined, rules: Readonly<Record<string, Rule>>): void {
  if (options === undefined) return
  if (typeof options !== 'object' || options === null) throw new RowbindError('The options must be an object.')
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue
    if (!Object.hasOwn(rules, name)) {
      throw new RowbindError(`"${name}" is not an option here. The options are: ${Object.keys(rules).join(', ')}.`)
    }
    const [expected, test] = rules[name] as Rule
    if (!test(value as never)) throw new RowbindError(`The option "${name}" must be ${expected}.`)
  }
}

/** Whether an object holds options of a call, and nothing else. */
export function isOptions(object: object): object is AnyCallOptions {
  const rules: Readonly<Record<string, Rule>> = CALL_RULES
  let found = false
  for (const name in object) {
    if (!Object.hasOwn(rules, name)) return false
    const value: unknown = Reflect.get(object, name)
    if (value !== undefined && !rules[name]?.[1](value as never)) return false
    found = true
  }
  return found
}
