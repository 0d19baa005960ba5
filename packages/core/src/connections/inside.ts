import { AsyncLocalStorage } from 'node:async_hooks'
import type { Holder, Scope } from './scope.ts'

/** A user's function that runs while a scope holds a connection for it. */
interface Frame {
  readonly scope: Scope
  /** Whether it is the source of a batch, which may read through the batch's transaction. */
  readonly feedsBatch: boolean
  readonly outer: Frame | undefined
  running: boolean
}

const frames = new AsyncLocalStorage<Frame>()
let running = 0

/**
 * Runs a user's function so that `frameWithin` can recognise the calls that it makes.
 *
 * Before Node 24, tracking slows every promise in the process, so it is on only while such a function runs.
 */
export async function runInside<T>(scope: Scope, feedsBatch: boolean, work: () => T | PromiseLike<T>): Promise<T> {
  let outer = frames.getStore()
  while (outer !== undefined && !outer.running) outer = outer.outer
  const frame: Frame = { scope, feedsBatch, outer, running: true }
  running++
  try {
    return await frames.run(frame, work)
  } finally {
    frame.running = false
    if (--running === 0) frames.disable()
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
