import type { ExecResult, Request } from '../adapter/adapter.ts'
import type { Syntax } from '../lexer/syntax.ts'
import type { Call, Failure } from './call.ts'
import type { Scope } from './scope.ts'
import { lookupOf, type Session } from './session.ts'
import { type CountingSink, HeldRows } from './sinks.ts'

/**
 * Gets a connection, runs one statement on it and gives it back.
 *
 * It is not `async`, so that with a synchronous driver and a free connection it makes no promise at all.
 */
export function execute(
  from: Scope,
  request: Request,
  sink: CountingSink | undefined,
  call: Call,
): ExecResult | Promise<ExecResult> {
  const scope = from.route(request.traits.writes)
  const joined = scope.join?.(request, sink, call)
  if (joined !== undefined) return joined
  const session = scope.acquire(call)
  if (session instanceof Promise) return session.then((granted) => runOn(scope, granted, request, sink, call))
  return runOn(scope, session, request, sink, call)
}

/** Runs a query that rowbind makes itself, and gives its values as text. */
export async function lookUp(
  scope: Scope,
  query: Pick<Request, 'sql' | 'args'>,
  syntax: Syntax,
  call: Call,
  run: typeof execute = execute,
): Promise<(string | null)[][]> {
  const held = new HeldRows()
  await run(scope, lookupOf(query, syntax), held, call)
  return held.texts
}

export function runOn(
  scope: Scope,
  session: Session,
  request: Request,
  sink: CountingSink | undefined,
  call: Call,
): ExecResult | Promise<ExecResult> {
  admit(scope, session, request)
  let result: ExecResult | Promise<ExecResult>
  try {
    result = session.run(request, sink, call)
  } catch (error) {
    finish(scope, session, request, { error })
    throw error
  }
  if (!(result instanceof Promise)) {
    finish(scope, session, request, undefined)
    return result
  }
  return result.then(
    (done) => {
      finish(scope, session, request, undefined)
      return done
    },
    (error: unknown) => {
      finish(scope, session, request, { error })
      throw error
    },
  )
}

/** Lets the scope refuse the work, and gives the connection back if it does. */
export function admit(scope: Scope, session: Session, request: Request | undefined): void {
  try {
    scope.admit(request)
  } catch (error) {
    scope.release(session)
    throw error
  }
}

/** Lets the scope see how a statement ended, and gives the connection back. */
export function finish(scope: Scope, session: Session, request: Request, failure: Failure): void {
  try {
    scope.settle(session, request, failure)
  } finally {
    scope.release(session)
  }
}
