import { setTimeout as sleep } from 'node:timers/promises'
import type { Watch } from '../connections/watch.ts'
import { QueryError } from '../errors.ts'
import type { DB } from '../handles/queryer.ts'
import { setbackOf } from '../transactions/repeats.ts'
import type { Position } from './mark.ts'
import { Primary } from './primary.ts'
import { Replica } from './replica.ts'

/** How long replicas are left to catch up before the primary is asked to hurry. */
const HURRY_AFTER_MS = 5
const MAX_POLL_MS = 25

/** What a try has got, with the connection that it keeps until `end` is called. */
export interface Lease<T> {
  readonly value: T
  /** Resolves when the connection is free. It never rejects. */
  end(): Promise<void>
}

/**
 * One try on one server, which is the primary if there is no `replica`. It hands its result to `offer`, and keeps its
 * connection until that resolves. A try that returns with no offer has found its replica to be behind.
 */
export type Try<T> = (
  replica: Replica | undefined,
  signal: AbortSignal,
  offer: (value: T) => Promise<void>,
) => Promise<unknown>

/** Chooses the server for a read, and another if that one fails. */
export class Cluster {
  readonly primary: Primary
  readonly replicas: readonly Replica[]
  readonly #waitMs: number
  #turn = 0

  constructor(primary: DB, replicas: readonly DB[], waitMs: number) {
    this.primary = new Primary(primary)
    this.replicas = replicas.map((db) => new Replica(db, this.primary.dialect))
    this.#waitMs = waitMs
  }

  /**
   * Gives the first offer. A try whose replica seems silent is not given up, as it may only be slow: the next one runs
   * beside it. `watch` also aborts the try that has won.
   */
  lease<T>(wanted: Position | undefined, watch: Watch | undefined, attempt: Try<T>): Promise<Lease<T>> {
    const untried = new Set(this.replicas)
    const running = new Set<AbortController>()
    const deadline = performance.now() + this.#waitMs
    let settled = false
    return new Promise((resolve, reject) => {
      const settle = (reason: unknown, winner?: AbortController): void => {
        settled = true
        for (const each of running) if (each !== winner) each.abort(reason ?? overtaken())
      }
      const fail = (error: unknown): void => {
        settle(error)
        reject(error)
      }
      const next = async (): Promise<void> => {
        if (wanted !== undefined) await this.#catchUp(untried, wanted, deadline, () => settled)
        if (settled) return
        const replica = this.#choose(untried, wanted)
        const controller = new AbortController()
        let passedOn = false
        const passOn = (): void => {
          if (!passedOn && !settled) next().catch(fail)
          passedOn = true
        }
        const leave = replica?.enter()
        const answered = replica?.expect(passOn)
        const offer = async (value: T): Promise<void> => {
          replica?.heard()
          answered?.()
          if (settled) return
          settle(undefined, controller)
          await new Promise<void>((finish) => {
            const end = (): Promise<void> => {
              leave?.()
              finish()
              return over
            }
            resolve({ value, end })
          })
        }
        running.add(controller)
        const over = attempt(replica, controller.signal, offer)
          .then(passOn, (error: unknown) => {
            if (replica !== undefined && this.#isOwnFault(replica, error)) passOn()
            else if (!settled) fail(error)
          })
          .finally(() => {
            answered?.()
            running.delete(controller)
            leave?.()
          })
      }
      watch?.listen(() => fail(watch.reason))
      next().catch(fail)
    })
  }

  /** Whether another server might not fail in this way. A replica that is lost is left out. */
  #isOwnFault(replica: Replica, error: unknown): boolean {
    const setback = setbackOf(error, this.primary.dialect)
    if (setback === 'lost') replica.leaveOut()
    const noConnection = error instanceof QueryError && error.kind === 'timeout' && error.sql === undefined
    return setback === 'lost' || setback === 'conflict' || noConnection
  }

  /** Takes the least busy of the replicas that will do. Equals take turns. */
  #choose(untried: Set<Replica>, wanted: Position | undefined): Replica | undefined {
    for (const replica of untried) replica.refresh(wanted)
    const fit = [...untried].filter((replica) => replica.fits(wanted))
    const least = Math.min(...fit.map(({ busy }) => busy))
    const best = fit.filter(({ busy }) => busy === least)
    const chosen = best[this.#turn++ % best.length]
    if (chosen !== undefined) untried.delete(chosen)
    return chosen
  }

  /** Waits until a replica holds a position. All who wait share the questions, so no mark can use up a pool. */
  async #catchUp(untried: Set<Replica>, wanted: Position, deadline: number, stop: () => boolean): Promise<void> {
    const started = performance.now()
    for (let hurried = false; !stop(); ) {
      const up = [...untried].filter(({ isUp }) => isUp)
      if (up.some((replica) => replica.holds(wanted))) return
      const looks = up.map((replica) => replica.look())
      const waited = performance.now() - started
      const left = deadline - performance.now()
      if (up.length === 0 || left <= 0) return
      if (!hurried && waited >= HURRY_AFTER_MS) {
        hurried = true
        this.primary.hurry(wanted)
      }
      const pause = sleep(Math.min(1 + waited / 4, MAX_POLL_MS, left))
      const caughtUp = up.map((replica, index) => looks[index]?.then(() => (replica.holds(wanted) ? undefined : pause)))
      await Promise.race([pause, ...caughtUp])
    }
  }
}

const overtaken = (): Error => new Error('The read was stopped, as another server has answered it.')
