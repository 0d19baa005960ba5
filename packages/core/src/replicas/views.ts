import type { QueryListener } from '../connections/observe.ts'
import { Handle } from '../handles/handle.ts'
import type { HandleOptions } from '../handles/options.ts'
import type { DB } from '../handles/queryer.ts'

/** The options that are about a handle's own connections. All others bear on results, and so are the primary's. */
const OWN_OPTIONS = new Set(['onQuery', 'prepare', 'acquireTimeoutMs', 'route', 'pipeline'])

/** A view of a replica that gives the results that the primary would. */
export function likePrimary(replica: DB, primary: DB): DB {
  const { options, unsafe, local } = Handle.contextOf(primary).settings
  const shared = Object.entries(options).filter(([name, value]) => !OWN_OPTIONS.has(name) && value !== undefined)
  const view = replica.with({ ...Object.fromEntries(shared), settings: local?.values })
  return unsafe ? view.unsafe() : view
}

/** A view of the primary, which is at 0, or of a replica, whose events name the server. No ambient transaction takes it in. */
export function named(db: DB, index: number, options: HandleOptions): DB {
  const view = db.with({ ...options, ambient: false })
  const listener = Handle.contextOf(view).settings.onQuery
  if (listener === undefined) return view
  const server = index === 0 ? 'primary' : `replica ${index - 1}`
  const onQuery: QueryListener = (event) => listener({ ...event, server })
  return view.with({ onQuery })
}
