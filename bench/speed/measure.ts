import { deepStrictEqual } from 'node:assert'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

/** One way to do a job. What it gives is compared with what the others give. */
export type Contender = () => Promise<unknown>

/** A job, and the ways to do it. The first of them is the 1.00. */
export interface Contest {
  readonly title: string
  readonly contenders: Readonly<Record<string, Contender>>
  /** For a job of many small calls: five times the rounds, with nothing between them, to even out the machine's noise. */
  readonly brief?: boolean
  /** How many calls or rows a contender's run has, so that the baseline is given for one. */
  readonly per: readonly [count: number, unit: 'call' | 'row']
  /** Runs before each timing, and is not timed. */
  readonly reset?: () => Promise<unknown>
  /** Turns a result into what is compared. It is not timed. */
  readonly outcome?: (result: never) => unknown
}

/** A contender's times, each as a ratio to that of the first contender in the same round. */
export interface Score {
  readonly name: string
  readonly median: number
  readonly low: number
  readonly high: number
  readonly medianMs: number
}

setFlagsFromString('--expose-gc')
const collectGarbage: () => void = runInNewContext('gc')

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)] as number
}

/** Libraries differ in the classes of their results and in how they spell keys. Values and their order must agree. */
function plain(value: unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, plain)
  return typeof value === 'object' && value !== null && !(value instanceof Date)
    ? Object.values(value).map(plain)
    : value
}

/** Checks that all contenders give the same data, and then times them in turn, in an order that rotates. */
export async function measure({ title, contenders, brief, reset, outcome }: Contest, rounds: number): Promise<Score[]> {
  const entries = Object.entries(contenders)
  let expected: unknown
  for (const [name, run] of entries) {
    await reset?.()
    const result = await run()
    const data = plain(outcome === undefined ? result : await outcome(result as never))
    if (data === undefined) throw new Error(`${title}: ${name} gives nothing to compare.`)
    expected ??= data
    deepStrictEqual(data, expected, `${title}: ${name} gives other data than ${entries[0]?.[0]}.`)
  }
  expected = undefined

  const times = entries.map((): number[] => [])
  const scale = brief ? 5 : 1
  // The rounds before the first only warm up.
  for (let round = -scale; round < rounds * scale; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const index = (turn + round + scale) % entries.length
      if (!brief) {
        await reset?.()
        collectGarbage()
      }
      const started = performance.now()
      await entries[index]?.[1]()
      if (round >= 0) times[index]?.push(performance.now() - started)
    }
  }
  return entries.map(([name], index) => {
    const own = times[index] as number[]
    const ratios = own.map((ms, round) => ms / (times[0]?.[round] as number))
    return {
      name,
      median: quantile(ratios, 0.5),
      low: quantile(ratios, 0.25),
      high: quantile(ratios, 0.75),
      medianMs: quantile(own, 0.5),
    }
  })
}
