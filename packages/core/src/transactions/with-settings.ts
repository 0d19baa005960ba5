// The three ways in which work gets a handle's `settings`: they hold already, they lead its one statement, or it runs in
// a transaction or a savepoint of its own.
import type { ExecResult, Request } from '../adapter/adapter.ts'
import type { Call } from '../connections/call.ts'
import { execute, runOn } from '../connections/execute.ts'
import { lacking } from '../connections/local.ts'
import type { Scope } from '../connections/scope.ts'
import type { CountingSink } from '../connections/sinks.ts'
import type { Surround } from '../reading/row-stream.ts'
import { atomically } from './managed.ts'
import { Transaction } from './transaction.ts'

export const executeWithSettings: typeof execute = (scope, request, sink, call) =>
  call.policy.local === undefined
    ? execute(scope, request, sink, call)
    : executeLocally(scope.route(request.traits.writes), request, sink, call)

async function executeLocally(
  scope: Scope,
  request: Request,
  sink: CountingSink | undefined,
  call: Call,
): Promise<ExecResult> {
  const local = lacking(scope, call.policy)
  if (local === undefined) return await execute(scope, request, sink, call)
  const session = await scope.acquire(call)
  const led = scope.engineTransaction === undefined ? local.leading(request, session.connection) : undefined
  if (led !== undefined) return await runOn(scope, session, led, sink, call)
  return await atomically(scope, call, async (transaction) => execute(transaction, request, sink, call), session)
}

/** For work of several statements. */
export function runWithSettings<T>(scope: Scope, call: Call, work: (scope: Scope) => Promise<T>): Promise<T> {
  return lacking(scope, call.policy) === undefined ? work(scope) : atomically(scope, call, work)
}

export const streamWithSettings: Surround = async (scope, session, request, { policy }) => {
  const local = lacking(scope, policy)
  if (local === undefined) return { request }
  const led = scope.engineTransaction === undefined ? local.leading(request, session.connection) : undefined
  if (led !== undefined) return { request: led }
  // The stream watches the signal itself, and must close its cursor before the transaction can end.
  const transaction = await Transaction.begin(scope, {}, { policy, watch: undefined }, 'function', undefined, session)
  try {
    transaction.admit(request)
  } catch (error) {
    await transaction.abandon()
    throw error
  }
  return {
    request,
    async end(failure) {
      // As without a transaction, a write that is left early commits, unless the engine has failed it.
      if (failure !== undefined && session.connection.state() !== 'open') await transaction.abandon()
      else await transaction.commit()
    },
  }
}
