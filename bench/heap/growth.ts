import { RowbindError } from 'rowbind'
import { INPUTS, readersOf } from './inputs.ts'

const SMALL = 2000
export const FACTOR = 16

/** The processor's time, which other programs on the machine disturb less than the clock's. The best of three. */
async function costOf(sql: string): Promise<number> {
  let best = Infinity
  for (let round = 0; round < 3; round++) {
    const before = process.cpuUsage()
    for (const read of readersOf(sql)) {
      try {
        await read()
      } catch (error) {
        if (!(error instanceof RowbindError)) throw error
      }
    }
    const { user, system } = process.cpuUsage(before)
    best = Math.min(best, user + system)
  }
  return best
}

/** For each input, how the time for one character changes when the text is `FACTOR` times as long. */
export async function growth(): Promise<Record<string, number>> {
  const ratios: Record<string, number> = {}
  for (const [name, make] of Object.entries(INPUTS)) {
    const large = await costOf(make(SMALL * FACTOR))
    ratios[name] = Number((large / (await costOf(make(SMALL))) / FACTOR).toFixed(1))
  }
  return ratios
}
