import type { ExecResult, Request } from '../adapter/adapter.ts'
import type { Call } from './call.ts'
import { Convoy } from './convoy.ts'
import type { Scope } from './scope.ts'
import type { Session } from './session.ts'
import type { CountingSink } from './sinks.ts'

/** A pool's plain reads under the option `pipeline`. They have a connection each while any is free, and share beyond that. */
export class ReadQueue {
  readonly #scope: Scope
  readonly #free: () => number
  /** The reads of this turn of the event loop, which are shared out at its end. */
  #fresh: Convoy | undefined
  /** Those that wait for a connection. Later reads join them. */
  #waiting: Convoy | undefined

  constructor(scope: Scope, free: () => number) {
    this.#scope = scope
    this.#free = free
  }

  join(request: Request, sink: CountingSink | undefined, call: Call): Promise<ExecResult> {
    if (this.#waiting?.isFull === false) return this.#waiting.join(request, sink, call)
    if (this.#fresh?.isFull !== false) {
      this.#fresh = new Convoy()
      process.nextTick(this.#shareOut, this.#fresh)
    }
    return this.#fresh.join(request, sink, call)
  }

  /** Has the reads that were asked for take their places in the pool's queue now. */
  flush(): void {
    if (this.#fresh !== undefined) this.#shareOut(this.#fresh)
  }

  readonly #shareOut = (fresh: Convoy): void => {
    if (this.#fresh === fresh) this.#fresh = undefined
    const free = this.#free()
    for (let left = Math.max(free, 1); fresh.members.length > 0; left--) {
      const convoy = new Convoy()
      convoy.members.push(...fresh.members.splice(0, Math.ceil(fresh.members.length / left)))
      if (free <= 0) this.#waiting = convoy
      void this.#depart(convoy)
    }
  }

  async #depart(convoy: Convoy): Promise<void> {
    let session: Session
    try {
      session = await this.#scope.acquire(convoy.members[0]?.call as Call)
    } catch (error) {
      return convoy.refuse(error)
    } finally {
      if (this.#waiting === convoy) this.#waiting = undefined
    }
    convoy.run(this.#scope, session, 'reads')
  }
}
