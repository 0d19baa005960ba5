import { AsyncResource } from 'node:async_hooks'
import type { ExecResult, Request } from '../adapter/adapter.ts'
import type { Call, Failure } from './call.ts'
import { isObserved, observe, type Report } from './observe.ts'
import type { CountingSink } from './sinks.ts'

/** A statement that may be sent along with others, and whoever waits for it. */
export class Member {
  readonly request: Request
  readonly sink: CountingSink | undefined
  readonly call: Call
  readonly #onEnd: (result: ExecResult | undefined, failure: Failure) => void
  /** Its caller's context, which observers should see. */
  readonly #context: AsyncResource | undefined
  #report: Report | undefined

  constructor(
    request: Request,
    sink: CountingSink | undefined,
    call: Call,
    onEnd: (result: ExecResult | undefined, failure: Failure) => void,
  ) {
    this.request = request
    this.sink = sink
    this.call = call
    this.#onEnd = onEnd
    if (isObserved(call.policy.onQuery)) this.#context = new AsyncResource('rowbind')
  }

  /** Tells observers that it is being sent. One that was passed over and is sent again is still one statement. */
  announce(driverName: string): void {
    this.#report ??= this.#context?.runInAsyncScope(
      observe,
      null,
      this.request.sql,
      driverName,
      this.call.policy.onQuery,
    )
  }

  end(result: ExecResult | undefined, failure: Failure): void {
    const rowCount = this.sink?.count || (result?.rowsAffected ?? 0)
    if (this.#report !== undefined) this.#context?.runInAsyncScope(this.#report, null, rowCount, failure)
    this.#onEnd(result, failure)
  }
}
