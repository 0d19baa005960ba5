import { AsyncLocalStorage } from 'node:async_hooks'
import type { Holder, Scope } from './scope.ts'

const frames = new AsyncLocalStorage<Frame>()
let open = 0

/**
 * A user's function that runs while a scope holds a connection for it. `frameWithin` recognises the calls that it makes.
 *
 * Before Node 24, tracking slows every promise in the process, so it is on only until every frame has ended.
 */
export class Frame {
  readonly scope: Scope
  /** Whether it is the source of a batch, which may read through the batch's transaction. */
  readonly feedsBatch: boolean
  readonly outer: Frame | undefined
  running = true

  constructor(scope: Scope, feedsBatch: boolean) {
    let outer = frames.getStore()
    while (outer !== undefined && !outer.running) outer = outer.outer
    this.scope = scope
    this.feedsBatch = feedsBatch
    this.outer = outer
    open++
  }

  run<Given, T>(work: (given: Given) => T, given: Given): T {
    return frames.run(this, work, given)
  }

  /** To be called once, when the function has settled or is no longer waited for. */
  end(): void {
    this.running = false
    if (--open === 0) frames.disable()
  }
}

/** The function that the current call comes from, if `holder` keeps its connection until that function returns. */
export function frameWithin(holder: Holder): Frame | undefined {
  for (let frame = frames.getStore(); frame !== undefined; frame = frame.outer) {
    if (!frame.running) continue
    for (let scope: Scope | undefined = frame.scope; scope !== undefined; scope = scope.parent) {
      if (scope === (holder as unknown)) return frame
    }
  }
  return undefined
}
