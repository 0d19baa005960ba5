// The option `ambient`. A function's transaction stays in its context for good, so that what it left behind is refused.
import { AsyncLocalStorage } from 'node:async_hooks'
import type { Adapter } from '../adapter/adapter.ts'
import type { Scope } from '../connections/scope.ts'
import type { Context } from './calls.ts'

/** The innermost transaction of each `DB`. A `DB` shares its adapter with its views, and with no other. */
const transactions = new AsyncLocalStorage<ReadonlyMap<Adapter, Scope> | undefined>()

/** Calls a transaction's function, with that transaction as the one that its `DB` uses. */
export function runAmbient<Given, T>({ scope, settings }: Context, work: (given: Given) => T, given: Given): T {
  return transactions.run(new Map(transactions.getStore()).set(settings.adapter, scope), work, given)
}

/** Calls a function that belongs to no transaction, wherever it was set up. */
export function outsideAmbient<T>(work: () => T): T {
  return transactions.getStore() === undefined ? work() : transactions.run(undefined, work)
}

/** Where a call that is made now is to run. A `Conn` and a `Tx` always mean themselves. */
export function current(context: Context): Context {
  const { settings } = context
  if (!settings.ambient || context.scope.parent !== undefined) return context
  const scope = transactions.getStore()?.get(settings.adapter)
  return scope === undefined ? context : { scope, settings }
}
