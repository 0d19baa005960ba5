import { RowbindError } from '@rowbind/mapper'
import { defaultMapper, RULES } from '@rowbind/mapper/internal'
import type { Adapter } from '../adapter/adapter.ts'
import type { BindContext } from '../binding/context.ts'
import { Statements } from '../binding/statement.ts'
import type { Call, Policy } from '../connections/call.ts'
import { Local } from '../connections/local.ts'
import { type AbortOptions, Watch } from '../connections/watch.ts'
import type { ReadContext } from '../reading/result-sink.ts'
import { checkOptions, HANDLE_RULES, type HandleOptions } from './options.ts'

/** A handle's options with their defaults filled in: all that binding, running and reading depend on. */
export interface Settings extends BindContext, ReadContext, Policy {
  readonly adapter: Adapter
  readonly options: HandleOptions
  readonly statements: Statements
  readonly ambient: boolean
}

const DEFAULT_ACQUIRE_TIMEOUT_MS = 30_000

/** The settings of a new handle or, given `base`, of a view that changes some options of that one. */
export function settingsOf(adapter: Adapter, changes: HandleOptions | undefined, base?: Settings): Settings {
  checkOptions(changes, HANDLE_RULES)
  if (base !== undefined && changes?.route !== undefined && changes.route !== (base.options.route ?? 'auto'))
    throw new RowbindError('A view cannot change the route. Give that option to wrap() or connect().')
  const options = { ...base?.options, ...changes }
  const { dialect } = adapter
  const mapper = options.mapper ?? defaultMapper
  return {
    adapter,
    options,
    dialect,
    mapper,
    statements: base?.statements ?? new Statements(dialect),
    naming: mapper[RULES].naming,
    compiles: mapper[RULES].compile,
    zone: options.timezone ?? adapter.zone,
    zoneIsChosen: options.timezone !== undefined,
    timeFormat: dialect.untypedTimes ? options.timeFormat : undefined,
    timeOffsets: dialect.timeOffsets,
    encode: options.encode,
    arrays: dialect.arrays === true,
    unsafe: base?.unsafe ?? false,
    refuseEmptyLists: options.emptyList === 'error',
    prepare: options.prepare ?? true,
    // Only `false` takes a view out of the transaction, and not a value that was left unset.
    ambient: changes?.ambient ?? base?.ambient ?? false,
    local: Local.of(changes?.settings, base?.local, dialect),
    pipeline: options.pipeline === true,
    lock: options.lock,
    acquireTimeoutMs: options.acquireTimeoutMs ?? DEFAULT_ACQUIRE_TIMEOUT_MS,
    onQuery: options.onQuery,
  }
}

/** The settings of a transaction that was given the option `settings`. */
export function settingsWithin(base: Settings, options: Pick<HandleOptions, 'settings'> | undefined): Settings {
  return options?.settings === undefined
    ? base
    : { ...base, local: Local.of(options.settings, base.local, base.dialect) }
}

/** Starts the clock of a call. Whoever calls this disposes of the watch. */
export function startCall(settings: Settings, options: AbortOptions | undefined): Call {
  return { policy: settings, watch: Watch.start(options) }
}
